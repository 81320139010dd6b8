-- | The functions on immutable arrays of any kind.
module Data.Array.IArray
  ( IArray (bounds), Array, module Data.Ix, accum, accumArray, amap, array, assocs, elems, indices, ixmap, listArray,
    (!), (//), (!?), genArray
  ) where

import Cem.Array.Immutable
import Data.Ix

{-# NEWER (!?), genArray #-}

infixl 9 !?

(!?) :: (IArray a e, Ix i) => a i e -> i -> Maybe e
values !? i = if inRange (bounds values) i then Just (values ! i) else Nothing

genArray :: (IArray a e, Ix i) => (i, i) -> (i -> e) -> a i e
genArray extent element = listArray extent (map element (range extent))
{-# INLINE genArray #-}
