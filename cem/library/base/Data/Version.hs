{-# LANGUAGE TypeFamilies #-}

-- | Versions of software, as lists of numbers.
module Data.Version (Version (..), makeVersion, showVersion, parseVersion) where

import qualified Cem.IsList as Exts
import Data.Char (isAlphaNum, isDigit)
import Data.List (intercalate, sort)
import Data.Ord (comparing)
import Text.ParserCombinators.ReadP

data Version = Version {versionBranch :: [Int], versionTags :: [String]}
  deriving (Show, Read)

-- | The tags count, though not their order.
instance Eq Version where
  Version a tags == Version b others = a == b && sort tags == sort others

instance Ord Version where
  compare = comparing versionBranch

makeVersion :: [Int] -> Version
makeVersion branch = Version branch []

showVersion :: Version -> String
showVersion (Version branch tags) = intercalate "-" (intercalate "." (map show branch) : tags)

parseVersion :: ReadP Version
parseVersion = Version <$> sepBy1 (read <$> munch1 isDigit) (char '.') <*> many (char '-' *> munch1 isAlphaNum)

instance Exts.IsList Version where
  type Item Version = Int
  fromList = makeVersion
  toList = versionBranch
