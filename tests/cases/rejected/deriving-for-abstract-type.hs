{-# LANGUAGE StandaloneDeriving #-}
deriving instance Show (a -> b)
main = print id
