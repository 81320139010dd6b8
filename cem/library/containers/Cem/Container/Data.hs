-- | Data for the containers. One whose shape is hidden is seen as a call of @fromList@.
module Cem.Container.Data () where

import Cem.Data
import Data.Data (gcast1, gcast2)
import Data.Graph (SCC)
import qualified Data.IntMap as IntMap
import qualified Data.IntSet as IntSet
import qualified Data.Map as Map
import Data.Sequence (Seq, ViewL (..), ViewR, viewl, (<|))
import qualified Data.Set as Set
import Data.Tree (Tree)

-- The argument of a cast is polymorphic, so it must be named.
{- HLINT ignore "Eta reduce" -}

instance (Data k, Data a, Ord k) => Data (Map.Map k a) where
  gfoldl step start = step (start Map.fromList) . Map.toList
  gunfold step start _ = step (start Map.fromList)
  toConstr = onlyConstr
  dataTypeOf _ = abstractType "Data.Map.Internal.Map" "fromList" Prefix
  dataCast2 f = gcast2 f

instance (Data a, Ord a) => Data (Set.Set a) where
  gfoldl step start = step (start Set.fromList) . Set.toList
  gunfold step start _ = step (start Set.fromList)
  toConstr = onlyConstr
  dataTypeOf _ = abstractType "Data.Set.Internal.Set" "fromList" Prefix
  dataCast1 f = gcast1 f

instance Data a => Data (IntMap.IntMap a) where
  gfoldl step start = step (start IntMap.fromList) . IntMap.toList
  gunfold step start _ = step (start IntMap.fromList)
  toConstr = onlyConstr
  dataTypeOf _ = abstractType "Data.IntMap.Internal.IntMap" "fromList" Prefix
  dataCast1 f = gcast1 f

instance Data IntSet.IntSet where
  gfoldl step start = step (start IntSet.fromList) . IntSet.toList
  gunfold step start _ = step (start IntSet.fromList)
  toConstr = onlyConstr
  dataTypeOf _ = abstractType "Data.IntSet.Internal.IntSet" "fromList" Prefix

sequenceType :: DataType
sequenceType = derivedDataType "Data.Sequence.Seq" [("empty", ([], False)), ("<|", ([], True))]

instance Data a => Data (Seq a) where
  gfoldl step start items = case viewl items of
    EmptyL -> start mempty
    first :< rest -> start (<|) `step` first `step` rest
  gunfold step start constructor = if constrIndex constructor == 1 then start mempty else step (step (start (<|)))
  toConstr items = indexConstr sequenceType (if null items then 1 else 2)
  dataTypeOf _ = sequenceType
  dataCast1 f = gcast1 f

deriving instance Data a => Data (ViewL a)
deriving instance Data a => Data (ViewR a)
deriving instance Data a => Data (Tree a)
deriving instance Data a => Data (SCC a)
