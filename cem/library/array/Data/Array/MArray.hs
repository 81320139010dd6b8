-- | The functions on mutable arrays of any kind.
module Data.Array.MArray
  ( MArray (getBounds, newArray, newArray_), module Data.Ix, freeze, getAssocs, getElems, mapArray, mapIndices,
    newListArray, readArray, thaw, writeArray, modifyArray, modifyArray', newGenArray
  ) where

import Cem.Array.Mutable
import Data.Ix

{-# NEWER modifyArray, modifyArray', newGenArray #-}
