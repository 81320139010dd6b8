-- | Indices.
module Data.Ix (Ix (range, index, inRange, rangeSize)) where

import Cem.Ix
import Cem.IxTuples ()
