{-# LANGUAGE TypeFamilies #-}

-- | Types that OverloadedLists lets a program write as lists.
module Cem.IsList where

import Cem.Basic (NonEmpty (..))

class IsList l where
  type Item l
  fromList :: [Item l] -> l

  -- | The number is the length of the list.
  fromListN :: Int -> [Item l] -> l
  fromListN _ = fromList

  toList :: l -> [Item l]

instance IsList [a] where
  type Item [a] = a
  fromList = id
  toList = id

instance IsList (NonEmpty a) where
  type Item (NonEmpty a) = a
  fromList (x : xs) = x :| xs
  fromList [] = errorWithoutStackTrace "NonEmpty.fromList: empty list"
  toList ~(x :| xs) = x : xs
