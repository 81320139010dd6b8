-- | Mutable arrays in the ST monad.
module Data.Array.ST (STArray, STUArray, runSTArray, runSTUArray, module Data.Array.MArray) where

import Cem.Array.Mutable (STArray, STUArray, runSTArray, runSTUArray)
import Data.Array.MArray
