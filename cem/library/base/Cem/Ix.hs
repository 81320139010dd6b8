-- | Indices: types whose ranges can be numbered from 0.
module Cem.Ix (Ix (..), liesWithin, namedIndex) where

import Cem.Base
import Cem.Show
import Prelude ()

class Ord a => Ix a where
  {-# MINIMAL range, (index | unsafeIndex), inRange #-}
  range :: (a, a) -> [a]
  index, unsafeIndex :: (a, a) -> a -> Int
  inRange :: (a, a) -> a -> Bool
  rangeSize, unsafeRangeSize :: (a, a) -> Int
  {-# INLINE index #-}
  index bounds i = if inRange bounds i then unsafeIndex bounds i else unnamedIndexError
  unsafeIndex = index
  rangeSize bounds@(_, high) = if inRange bounds high then unsafeRangeSize bounds else 0
  unsafeRangeSize bounds@(_, high) = unsafeIndex bounds high + 1

  -- | 'index' for an array with that many elements. An instance that breaks the laws must not reach outside it.
  safeIndex :: (a, a) -> Int -> a -> Int
  {-# INLINE safeIndex #-}
  safeIndex bounds count i = case index bounds i of
    offset -> if offset `primWordLess` count then offset else offsetError offset count

{-# NOINLINE offsetError #-}
offsetError :: Int -> Int -> a
offsetError offset count = error ("Error in array index; " ++ shows offset " not in range [0.." ++ shows count ")")

{-# NOINLINE unnamedIndexError #-}
unnamedIndexError :: a
unnamedIndexError = error "Error in array index"

{-# NOINLINE indexError #-}
indexError :: Show a => String -> a -> a -> a -> b
indexError name low high i =
  error ("Ix{" ++ name ++ "}.index: Index (" ++ shows i ") out of range (" ++ shows (low, high) ")")

{-# INLINE namedIndex #-}
namedIndex :: (Ix a, Show a) => String -> (a, a) -> a -> Int
namedIndex name bounds@(low, high) i = if inRange bounds i then unsafeIndex bounds i else indexError name low high i

{-# INLINE liesWithin #-}
liesWithin :: Ord a => (a, a) -> a -> Bool
liesWithin (low, high) i = low <= i && i <= high

instance Ix Int where
  range (low, high) = [low .. high]
  {-# INLINE index #-}
  index = namedIndex "Int"
  unsafeIndex (low, _) i = i - low
  {-# INLINE inRange #-}
  inRange = liesWithin
  {-# INLINE safeIndex #-}
  safeIndex (low, high) count i = if (i - low) `primWordLess` count then i - low else indexError "Int" low high i

instance Ix Integer where
  range (low, high) = [low .. high]
  index = namedIndex "Integer"
  unsafeIndex (low, _) i = fromInteger (i - low)
  inRange = liesWithin

instance Ix Char where
  range (low, high) = [low .. high]
  index = namedIndex "Char"
  unsafeIndex (low, _) i = ord i - ord low
  inRange = liesWithin

instance (Ix a, Ix b) => Ix (a, b) where
  {-# INLINE range #-}
  range ((a, b), (a', b')) = [(i, j) | i <- range (a, a'), j <- range (b, b')]
  {-# INLINE unsafeIndex #-}
  unsafeIndex ((a, b), (a', b')) (i, j) = unsafeIndex (a, a') i * unsafeRangeSize (b, b') + unsafeIndex (b, b') j
  {-# INLINE inRange #-}
  inRange ((a, b), (a', b')) (i, j) = inRange (a, a') i && inRange (b, b') j
