-- | Conversions between arrays that share their storage instead of copying it.
module Data.Array.Unsafe (castIOUArray, castSTUArray, unsafeFreeze, unsafeThaw) where

import Cem.Array.Mutable
