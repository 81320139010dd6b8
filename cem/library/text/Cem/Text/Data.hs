-- | Data for text, which is seen as a call of @pack@.
module Cem.Text.Data () where

import Cem.Data
import Data.Data ()
import Data.Text (Text, pack, unpack)

instance Data Text where
  gfoldl step start = step (start pack) . unpack
  gunfold step start _ = step (start pack)
  toConstr = onlyConstr
  dataTypeOf _ = abstractType "Data.Text.Text" "pack" Prefix
