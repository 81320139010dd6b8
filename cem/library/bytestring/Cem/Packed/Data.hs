-- | Data for byte strings. A traversal reaches the bytes, but there is no constructor to make one from.
module Cem.Packed.Data () where

import Cem.Data
import Data.ByteString (ByteString, pack, unpack)
import Data.Data ()

instance Data ByteString where
  gfoldl step start = step (start pack) . unpack
  gunfold _ _ = errorWithoutStackTrace "Data.ByteString.ByteString.gunfold"
  toConstr _ = errorWithoutStackTrace "Data.ByteString.ByteString.toConstr"
  dataTypeOf _ = mkNoRepType "Data.ByteString.ByteString"
