{-# LANGUAGE FlexibleInstances #-}
class Pretty a where pretty :: a -> String
instance Pretty [a] where pretty _ = "list"
instance Pretty [Char] where pretty = id

main = putStrLn (pretty "a")
