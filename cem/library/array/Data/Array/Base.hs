-- | Arrays with the operations that take an offset from 0 instead of an index, and do not check it.
module Data.Array.Base
  ( IArray (bounds, numElements), UArray, accum, accumArray, amap, array, assocs, elems, indices, ixmap, listArray, (!),
    (//), safeIndex, safeRangeSize, unsafeAccum, unsafeAccumArray, unsafeArray, unsafeAt, unsafeReplace,
    MArray (getBounds, getNumElements, newArray, newArray_, unsafeNewArray_, unsafeRead, unsafeWrite), STUArray,
    castSTUArray, freeze, getAssocs, getElems, mapArray, mapIndices, newListArray, readArray, thaw, unsafeFreeze,
    unsafeThaw, writeArray
  ) where

import Cem.Array.Immutable
import Cem.Array.Mutable
import Cem.Ix

unsafeArray :: (IArray a e, Ix i) => (i, i) -> [(Int, e)] -> a i e
unsafeArray extent entries = create (blank extent) (assign (const id) entries)

unsafeReplace :: (IArray a e, Ix i) => a i e -> [(Int, e)] -> a i e
unsafeReplace values updates = create (copy values) (assign (const id) updates)

unsafeAccum :: (IArray a e, Ix i) => (e -> x -> e) -> a i e -> [(Int, x)] -> a i e
unsafeAccum f values updates = create (copy values) (accumulate (const id) f updates)

unsafeAccumArray :: (IArray a e, Ix i) => (e -> x -> e) -> e -> (i, i) -> [(Int, x)] -> a i e
unsafeAccumArray f initial extent updates = create (allocate extent (Right initial)) (accumulate (const id) f updates)
