-- | The functions on immutable arrays of any kind.
module Data.Array.IArray
  ( IArray (bounds), Array, module Data.Ix, accum, accumArray, amap, array, assocs, elems, indices, ixmap, listArray,
    (!), (//)
  ) where

import Cem.Array.Immutable
import Data.Ix
