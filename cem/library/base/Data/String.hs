-- | Strings, and types that can be made from them.
module Data.String (String, IsString (..), lines, words, unlines, unwords) where

class IsString a where
  fromString :: String -> a

instance IsString [Char] where
  fromString = id
