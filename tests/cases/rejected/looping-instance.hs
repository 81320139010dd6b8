{-# LANGUAGE FlexibleContexts, UndecidableInstances, FlexibleInstances #-}
class Deep a where depth :: a -> Int
instance Deep [[a]] => Deep [a] where depth _ = 0

main = print (depth "a")
