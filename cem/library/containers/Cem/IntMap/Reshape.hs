-- | Making an IntMap from the entries of others. No value is computed, so lazy and strict maps share all of it.
module Cem.IntMap.Reshape where

import Cem.Container
import Cem.IntMap.Query (lookup, lookupMax, lookupMin, null, toList)
import Cem.IntMap.Tree
import Data.Foldable (foldl')
import Prelude hiding (filter, lookup, null)

infixl 9 \\

empty :: IntMap a
empty = Empty

-- Removing one entry

delete :: Key -> IntMap a -> IntMap a
delete = editLeaf (const Empty) (\_ _ -> Empty)

deleteMin, deleteMax :: IntMap a -> IntMap a
deleteMin (Branch pivot left right) = branch pivot (deleteMin left) right
deleteMin _ = Empty
deleteMax (Branch pivot left right) = branch pivot left (deleteMax right)
deleteMax _ = Empty

minViewWithKey, maxViewWithKey :: IntMap a -> Maybe ((Key, a), IntMap a)
minViewWithKey tree = (,deleteMin tree) <$> lookupMin tree
maxViewWithKey tree = (,deleteMax tree) <$> lookupMax tree

minView, maxView :: IntMap a -> Maybe (a, IntMap a)
minView tree = (\(_, value) -> (value, deleteMin tree)) <$> lookupMin tree
maxView tree = (\(_, value) -> (value, deleteMax tree)) <$> lookupMax tree

deleteFindMin, deleteFindMax :: IntMap a -> ((Key, a), IntMap a)
deleteFindMin = orError "deleteFindMin: empty map has no minimal element" . minViewWithKey
deleteFindMax = orError "deleteFindMax: empty map has no maximal element" . maxViewWithKey

-- Combining. Where both maps have a key, the value of the first is kept.

difference, (\\), intersection :: IntMap a -> IntMap b -> IntMap a
difference = mergeWithKey (\_ _ _ -> Nothing) id (const Empty)
(\\) = difference
intersection = mergeWithKey (\_ value _ -> Just value) (const Empty) (const Empty)

disjoint :: IntMap a -> IntMap b -> Bool
disjoint a b = null (intersection a b)

union :: IntMap a -> IntMap a -> IntMap a
union = mergeWithKey (\_ value _ -> Just value) id id

unions :: Foldable f => f (IntMap a) -> IntMap a
unions = foldl' union Empty

compose :: IntMap c -> IntMap Int -> IntMap c
compose Empty !_ = Empty
compose outer inner = editLeaves (\key middle -> leafMaybe key (lookup middle outer)) inner

-- Selecting and cutting

filter :: (a -> Bool) -> IntMap a -> IntMap a
filter keep = filterWithKey (const keep)

filterWithKey :: (Key -> a -> Bool) -> IntMap a -> IntMap a
filterWithKey keep = editLeaves (\key value -> if keep key value then Leaf key value else Empty)

partition :: (a -> Bool) -> IntMap a -> (IntMap a, IntMap a)
partition keep = partitionWithKey (const keep)

partitionWithKey :: (Key -> a -> Bool) -> IntMap a -> (IntMap a, IntMap a)
partitionWithKey keep tree = let kept = filterWithKey keep tree in strictPair kept (tree \\ kept)

split :: Key -> IntMap a -> (IntMap a, IntMap a)
split key tree = case splitLookup key tree of (below, _, above) -> (below, above)

splitRoot :: IntMap a -> [IntMap a]
splitRoot (Branch _ left right) = [left, right]
splitRoot tree = [tree | not (null tree)]

-- Changing keys

mapKeys, mapKeysMonotonic :: (Key -> Key) -> IntMap a -> IntMap a
mapKeys f = fromListWithKey Lazily (\_ new _ -> new) . renamedEntries f
mapKeysMonotonic = mapKeys

renamedEntries :: (Key -> Key) -> IntMap a -> [(Key, a)]
renamedEntries f tree = [(f key, value) | (key, value) <- toList tree]
