-- | Strings, and types that can be made from them.
module Data.String (String, IsString (..), lines, words, unlines, unwords) where

import Data.Functor.Const
import Data.Functor.Identity

class IsString a where
  fromString :: String -> a

instance a ~ Char => IsString [a] where
  fromString = id

deriving instance IsString a => IsString (Identity a)
deriving instance IsString a => IsString (Const a b)
