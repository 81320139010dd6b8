-- | Looking into a Map: by key, by position, and by folding. Lazy and strict maps share all of it.
module Cem.Map.Query where

import Cem.Container
import Cem.Map.Tree
import Data.Maybe (fromMaybe)
import Prelude hiding (foldl, foldr, lookup, null)

infixl 9 !, !?

null :: Map k a -> Bool
null Tip = True
null _ = False

-- By key

lookup :: Ord k => k -> Map k a -> Maybe a
lookup !_ Tip = Nothing
lookup key (Bin _ k value left right) = case compare key k of
  LT -> lookup key left
  GT -> lookup key right
  EQ -> Just value

member :: Ord k => k -> Map k a -> Bool
member !_ Tip = False
member key (Bin _ k _ left right) = case compare key k of
  LT -> member key left
  GT -> member key right
  EQ -> True

notMember :: Ord k => k -> Map k a -> Bool
notMember key = not . member key

findWithDefault :: Ord k => a -> k -> Map k a -> a
findWithDefault absent key = fromMaybe absent . lookup key

(!) :: Ord k => Map k a -> k -> a
tree ! key = orError "Map.!: given key is not an element in the map" (lookup key tree)

(!?) :: Ord k => Map k a -> k -> Maybe a
tree !? key = lookup key tree

lookupLT, lookupLE, lookupGT, lookupGE :: Ord k => k -> Map k a -> Maybe (k, a)
lookupLT !key = lastWhere (< key)
lookupLE !key = lastWhere (<= key)
lookupGT !key = firstWhere (> key)
lookupGE !key = firstWhere (>= key)

-- | The last entry of those at the start whose keys pass a test.
lastWhere :: (k -> Bool) -> Map k a -> Maybe (k, a)
lastWhere passes = go Tip
  where
    go !best Tip = rootEntry best
    go best tree@(Bin _ key _ left right) = if passes key then go tree right else go best left
{-# INLINE lastWhere #-}

firstWhere :: (k -> Bool) -> Map k a -> Maybe (k, a)
firstWhere passes = go Tip
  where
    go !best Tip = rootEntry best
    go best tree@(Bin _ key _ left right) = if passes key then go tree left else go best right
{-# INLINE firstWhere #-}

rootEntry :: Map k a -> Maybe (k, a)
rootEntry Tip = Nothing
rootEntry (Bin _ key value _ _) = Just (key, value)

-- By position

lookupMin, lookupMax :: Map k a -> Maybe (k, a)
lookupMin tree = withMin tree Nothing (curry Just)
lookupMax tree = withMax tree Nothing (curry Just)

findMin, findMax :: Map k a -> (k, a)
findMin = orError "Map.findMin: empty map has no minimal element" . lookupMin
findMax = orError "Map.findMax: empty map has no maximal element" . lookupMax

lookupIndex :: Ord k => k -> Map k a -> Maybe Int
lookupIndex = go 0
  where
    go !_ !_ Tip = Nothing
    go before key (Bin _ k _ left right) = case compare key k of
      LT -> go before key left
      GT -> go (before + size left + 1) key right
      EQ -> Just $! before + size left

findIndex :: Ord k => k -> Map k a -> Int
findIndex key = orError "Map.findIndex: element is not in the map" . lookupIndex key

lookupAt :: Int -> Map k a -> Maybe (k, a)
lookupAt !_ Tip = Nothing
lookupAt position (Bin _ key value left right) = case compare position (size left) of
  LT -> lookupAt position left
  GT -> lookupAt (position - size left - 1) right
  EQ -> Just (key, value)

elemAt :: Int -> Map k a -> (k, a)
elemAt position = orError "Map.elemAt: index out of range" . lookupAt position

-- Folds

foldrWithKey :: (k -> a -> b -> b) -> b -> Map k a -> b
foldrWithKey f = go
  where
    go rest Tip = rest
    go rest (Bin _ key value left right) = go (f key value (go rest right)) left
{-# INLINE foldrWithKey #-}

foldlWithKey :: (b -> k -> a -> b) -> b -> Map k a -> b
foldlWithKey f = go
  where
    go before Tip = before
    go before (Bin _ key value left right) = go (f (go before left) key value) right
{-# INLINE foldlWithKey #-}

foldrWithKey' :: (k -> a -> b -> b) -> b -> Map k a -> b
foldrWithKey' f = go
  where
    go !total Tip = total
    go total (Bin _ key value left right) = let !after = go total right in go (f key value after) left
{-# INLINE foldrWithKey' #-}

foldlWithKey' :: (b -> k -> a -> b) -> b -> Map k a -> b
foldlWithKey' f = go
  where
    go !total Tip = total
    go total (Bin _ key value left right) = let !before = go total left in go (f before key value) right
{-# INLINE foldlWithKey' #-}

foldMapWithKey :: Monoid m => (k -> a -> m) -> Map k a -> m
foldMapWithKey f = go
  where
    go Tip = mempty
    go (Bin 1 key value _ _) = f key value
    go (Bin _ key value left right) = go left <> f key value <> go right

foldr, foldr' :: (a -> b -> b) -> b -> Map k a -> b
foldr f = foldrWithKey (const f)
foldr' f = foldrWithKey' (const f)
{-# INLINE foldr #-}
{-# INLINE foldr' #-}

foldl, foldl' :: (b -> a -> b) -> b -> Map k a -> b
foldl f = foldlWithKey (\before _ -> f before)
foldl' f = foldlWithKey' (\before _ -> f before)
{-# INLINE foldl #-}
{-# INLINE foldl' #-}

elems :: Map k a -> [a]
elems = foldr (:) []

keys :: Map k a -> [k]
keys = foldrWithKey (\key _ rest -> key : rest) []

assocs, toList, toAscList, toDescList :: Map k a -> [(k, a)]
assocs = toAscList
toList = toAscList
toAscList = foldrWithKey (\key value rest -> (key, value) : rest) []
toDescList = foldlWithKey (\rest key value -> (key, value) : rest) []

-- Comparing two maps

isSubmapOf, isProperSubmapOf :: (Ord k, Eq a) => Map k a -> Map k a -> Bool
isSubmapOf = isSubmapOfBy (==)
isProperSubmapOf = isProperSubmapOfBy (==)

isSubmapOfBy, isProperSubmapOfBy :: Ord k => (a -> b -> Bool) -> Map k a -> Map k b -> Bool
isSubmapOfBy matches = go
  where
    go Tip _ = True
    go (Bin count key value left right) whole =
      count <= size whole && case splitLookup key whole of
        (below, found, above) -> any (matches value) found && go left below && go right above
isProperSubmapOfBy matches part whole = size part < size whole && isSubmapOfBy matches part whole

disjoint :: Ord k => Map k a -> Map k b -> Bool
disjoint Tip _ = True
disjoint _ Tip = True
disjoint (Bin _ key _ left right) other = case splitLookup key other of
  (_, Just _, _) -> False
  (below, Nothing, above) -> disjoint left below && disjoint right above

-- | Whether the keys are in order, and every node is balanced and knows its size.
valid :: Ord k => Map k a -> Bool
valid tree = and (zipWith (<) (keys tree) (drop 1 (keys tree))) && sound tree
  where
    sound Tip = True
    sound (Bin count _ _ left right) =
      count == size left + size right + 1
        && not (left `outweighs` right || right `outweighs` left)
        && sound left
        && sound right
