{-# LANGUAGE TypeFamilies #-}

-- | The list functions that GHC keeps among its extensions.
module GHC.Exts (Down (..), IsList (..), IsString (..), build, groupWith, sortWith, the) where

import Cem.Build (build)
import Cem.IsList
import Control.Applicative (ZipList (..))
import Data.Function (on)
import Data.List (groupBy, sortBy)
import Data.Ord
import Data.String

{-# NEWER IsList, Item #-}

sortWith :: Ord b => (a -> b) -> [a] -> [a]
sortWith = sortBy . comparing

groupWith :: Ord b => (a -> b) -> [a] -> [[a]]
groupWith key = groupBy ((==) `on` key) . sortWith key

-- | The one value that all the elements have.
the :: Eq a => [a] -> a
the [] = error "GHC.Exts.the: empty list"
the (x : xs) = if any (/= x) xs then error "GHC.Exts.the: non-identical list" else x

instance IsList (ZipList a) where
  type Item (ZipList a) = a
  fromList = ZipList
  toList = getZipList
