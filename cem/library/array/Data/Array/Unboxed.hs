-- | Immutable arrays whose elements are evaluated and packed.
module Data.Array.Unboxed (UArray, module Data.Array.IArray) where

import Cem.Array.Immutable (UArray)
import Cem.Array.Unboxed ()
import Data.Array.IArray
