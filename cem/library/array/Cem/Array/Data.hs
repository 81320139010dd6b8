-- | Data for arrays. A traversal reaches the elements, but there is no constructor to make one from.
module Cem.Array.Data () where

import Cem.Data
import Data.Array
import Data.Data (gcast2)

-- The argument of a cast is polymorphic, so it must be named.
{- HLINT ignore "Eta reduce" -}

instance (Data i, Data e, Ix i) => Data (Array i e) where
  gfoldl step start values = start (listArray (bounds values)) `step` elems values
  gunfold _ _ = errorWithoutStackTrace "Data.Data.gunfold(Array)"
  toConstr _ = errorWithoutStackTrace "Data.Data.toConstr(Array)"
  dataTypeOf _ = mkNoRepType "Data.Array.Array"
  dataCast2 f = gcast2 f
