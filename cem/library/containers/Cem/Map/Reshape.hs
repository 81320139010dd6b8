-- | Making a Map from the entries of others. No value is computed, so lazy and strict maps share all of it.
module Cem.Map.Reshape where

import Cem.Container
import Cem.Map.Query (lookup, toList)
import Cem.Map.Tree
import Data.Foldable (foldl')
import Prelude hiding (drop, filter, lookup, splitAt, take)

infixl 9 \\

empty :: Map k a
empty = Tip

-- Removing one entry

delete :: Ord k => k -> Map k a -> Map k a
delete !_ Tip = Tip
delete key tree@(Bin _ k x left right) = case compare key k of
  LT -> let !left' = delete key left in if size left' == size left then tree else balanceRight k x left' right
  GT -> let !right' = delete key right in if size right' == size right then tree else balanceLeft k x left right'
  EQ -> append left right

-- | Changes or removes the entry at a position. With none there, the message is an error.
updatePosition :: String -> (k -> a -> Maybe a) -> Int -> Map k a -> Map k a
updatePosition message f = go
  where
    go !_ Tip = errorWithoutStackTrace message
    go position (Bin count key value left right) = case compare position (size left) of
      LT -> balanceRight key value (go position left) right
      GT -> balanceLeft key value left (go (position - size left - 1) right)
      EQ -> replaceRoot count key (f key value) left right

deleteAt :: Int -> Map k a -> Map k a
deleteAt = updatePosition "Map.deleteAt: index out of range" (\_ _ -> Nothing)

minViewWithKey, maxViewWithKey :: Map k a -> Maybe ((k, a), Map k a)
minViewWithKey tree = withMin tree Nothing (\key value -> Just ((key, value), deleteMin tree))
maxViewWithKey tree = withMax tree Nothing (\key value -> Just ((key, value), deleteMax tree))
{-# INLINE minViewWithKey #-}
{-# INLINE maxViewWithKey #-}

minView, maxView :: Map k a -> Maybe (a, Map k a)
minView tree = withMin tree Nothing (\_ value -> Just (value, deleteMin tree))
maxView tree = withMax tree Nothing (\_ value -> Just (value, deleteMax tree))

deleteFindMin, deleteFindMax :: Map k a -> ((k, a), Map k a)
deleteFindMin = viewOrError "Map.deleteFindMin: can not return the minimal element of an empty map" minViewWithKey
deleteFindMax = viewOrError "Map.deleteFindMax: can not return the maximal element of an empty map" maxViewWithKey

-- Combining. Where both maps have a key, the entry of the first is kept.

union :: Ord k => Map k a -> Map k a -> Map k a
union = mergeWithKey (\_ value _ -> Just value) id id

unions :: (Foldable f, Ord k) => f (Map k a) -> Map k a
unions = foldl' union Tip

difference, (\\), intersection :: Ord k => Map k a -> Map k b -> Map k a
difference = mergeWithKey (\_ _ _ -> Nothing) id (const Tip)
(\\) = difference
intersection = mergeWithKey (\_ value _ -> Just value) (const Tip) (const Tip)

compose :: Ord b => Map b c -> Map a b -> Map a c
compose Tip !_ = Tip
compose outer inner = selectValues (\_ middle -> lookup middle outer) inner

-- Selecting

filter :: (a -> Bool) -> Map k a -> Map k a
filter keep = filterWithKey (const keep)

filterWithKey :: (k -> a -> Bool) -> Map k a -> Map k a
filterWithKey keep = go
  where
    go Tip = Tip
    go tree@(Bin count key value left right)
      | not (keep key value) = append left' right'
      | size left' + size right' + 1 == count = tree
      | otherwise = link key value left' right'
      where
        !left' = go left
        !right' = go right

partition :: (a -> Bool) -> Map k a -> (Map k a, Map k a)
partition keep = partitionWithKey (const keep)

partitionWithKey :: (k -> a -> Bool) -> Map k a -> (Map k a, Map k a)
partitionWithKey keep = separate (\key value -> if keep key value then Left value else Right value)

separate :: (k -> a -> Either b c) -> Map k a -> (Map k b, Map k c)
separate choose = go
  where
    go Tip = (Tip, Tip)
    go (Bin _ key value left right) = case (go left, go right, choose key value) of
      ((a, b), (a', b'), Left x) -> strictPair (link key x a a') (append b b')
      ((a, b), (a', b'), Right y) -> strictPair (append a a') (link key y b b')
{-# INLINE separate #-}

-- Cutting in two

split :: Ord k => k -> Map k a -> (Map k a, Map k a)
split key tree = case splitLookup key tree of (below, _, above) -> (below, above)

splitRoot :: Map k a -> [Map k a]
splitRoot Tip = []
splitRoot (Bin _ key value left right) = [left, leaf key value, right]

take, drop :: Int -> Map k a -> Map k a
take count (Bin total key value left right)
  | count > size left && count < total = link key value left (take (count - size left - 1) right)
  | count < total = take count left
take _ tree = tree
drop count (Bin _ key value left right)
  | count > size left = drop (count - size left - 1) right
  | count > 0 = link key value (drop count left) right
drop _ tree = tree

splitAt :: Int -> Map k a -> (Map k a, Map k a)
splitAt count tree = strictPair (take count tree) (drop count tree)

takeWhileAntitone, dropWhileAntitone :: (k -> Bool) -> Map k a -> Map k a
takeWhileAntitone passes tree = take (countPassing passes tree) tree
dropWhileAntitone passes tree = drop (countPassing passes tree) tree

spanAntitone :: (k -> Bool) -> Map k a -> (Map k a, Map k a)
spanAntitone passes tree = splitAt (countPassing passes tree) tree

-- | The number of keys that pass a test, given that they come before all that fail it.
countPassing :: (k -> Bool) -> Map k a -> Int
countPassing _ Tip = 0
countPassing passes (Bin _ key _ left right)
  | passes key = size left + 1 + countPassing passes right
  | otherwise = countPassing passes left

-- Changing keys

mapKeys :: Ord j => (k -> j) -> Map k a -> Map j a
mapKeys f = fromListWithKey Lazily (\_ new _ -> new) . renamedEntries f

renamedEntries :: (k -> j) -> Map k a -> [(j, a)]
renamedEntries f tree = [(f key, value) | (key, value) <- toList tree]

mapKeysMonotonic :: (k -> j) -> Map k a -> Map j a
mapKeysMonotonic _ Tip = Tip
mapKeysMonotonic f (Bin count key value left right) =
  Bin count (f key) value (mapKeysMonotonic f left) (mapKeysMonotonic f right)
