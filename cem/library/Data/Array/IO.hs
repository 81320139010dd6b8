-- | Mutable arrays in the IO monad.
module Data.Array.IO (IOArray, IOUArray, module Data.Array.MArray) where

import Cem.Array.Mutable (IOArray, IOUArray)
import Data.Array.MArray
