-- | Looking into an IntMap, by key and by folding. Lazy and strict maps share all of it.
module Cem.IntMap.Query where

import Cem.Container
import Cem.IntMap.Tree
import Prelude hiding (foldl, foldr, lookup, null)

infixl 9 !, !?

null :: IntMap a -> Bool
null Empty = True
null _ = False

size :: IntMap a -> Int
size = foldl' (\count _ -> count + 1) 0

-- By key

lookup :: Key -> IntMap a -> Maybe a
lookup = withValue Nothing Just
{-# INLINE lookup #-}

member, notMember :: Key -> IntMap a -> Bool
member = withValue False (const True)
notMember key = not . member key

findWithDefault :: a -> Key -> IntMap a -> a
findWithDefault absent = withValue absent id

(!) :: IntMap a -> Key -> a
tree ! key = withValue missing id key tree
  where
    missing = errorWithoutStackTrace ("IntMap.!: key " ++ show key ++ " is not an element of the map")

(!?) :: IntMap a -> Key -> Maybe a
(!?) = flip lookup

-- | A search that misses falls back on the last subtree that it passed on that side.
lookupLE, lookupGE, lookupLT, lookupGT :: Key -> IntMap a -> Maybe (Key, a)
lookupLE !key = go Empty
  where
    go passed (Branch pivot left right) = if key < pivot then go passed left else go left right
    go _ (Leaf k value) | k <= key = Just (k, value)
    go passed _ = lookupMax passed
lookupGE !key = go Empty
  where
    go passed (Branch pivot left right) = if key < pivot then go right left else go passed right
    go _ (Leaf k value) | k >= key = Just (k, value)
    go passed _ = lookupMin passed
lookupLT key tree = if key == minBound then Nothing else lookupLE (key - 1) tree
lookupGT key tree = if key == maxBound then Nothing else lookupGE (key + 1) tree

lookupMin, lookupMax :: IntMap a -> Maybe (Key, a)
lookupMin (Branch _ left _) = lookupMin left
lookupMin (Leaf key value) = Just (key, value)
lookupMin Empty = Nothing
lookupMax (Branch _ _ right) = lookupMax right
lookupMax tree = lookupMin tree

findMin, findMax :: IntMap a -> (Key, a)
findMin = orError "findMin: empty map has no minimal element" . lookupMin
findMax = orError "findMax: empty map has no maximal element" . lookupMax

-- Folds

foldrWithKey, foldrWithKey' :: (Key -> a -> b -> b) -> b -> IntMap a -> b
foldrWithKey f = go
  where
    go rest (Branch _ left right) = go (go rest right) left
    go rest (Leaf key value) = f key value rest
    go rest Empty = rest
{-# INLINE foldrWithKey #-}
foldrWithKey' f = go
  where
    go !total (Branch _ left right) = go (go total right) left
    go total (Leaf key value) = f key value total
    go total Empty = total
{-# INLINE foldrWithKey' #-}

foldlWithKey, foldlWithKey' :: (b -> Key -> a -> b) -> b -> IntMap a -> b
foldlWithKey f = go
  where
    go before (Branch _ left right) = go (go before left) right
    go before (Leaf key value) = f before key value
    go before Empty = before
{-# INLINE foldlWithKey #-}
foldlWithKey' f = go
  where
    go !total (Branch _ left right) = go (go total left) right
    go total (Leaf key value) = f total key value
    go total Empty = total
{-# INLINE foldlWithKey' #-}

foldMapWithKey :: Monoid m => (Key -> a -> m) -> IntMap a -> m
foldMapWithKey f = go
  where
    go (Branch _ left right) = go left <> go right
    go (Leaf key value) = f key value
    go Empty = mempty

foldr :: (a -> b -> b) -> b -> IntMap a -> b
foldr f = foldrWithKey (const f)
{-# INLINE foldr #-}

foldl :: (b -> a -> b) -> b -> IntMap a -> b
foldl f = foldlWithKey (const . f)
{-# INLINE foldl #-}

foldr' :: (a -> b -> b) -> b -> IntMap a -> b
foldr' f = foldrWithKey' (const f)
{-# INLINE foldr' #-}

foldl' :: (b -> a -> b) -> b -> IntMap a -> b
foldl' f = foldlWithKey' (const . f)
{-# INLINE foldl' #-}

keys :: IntMap a -> [Key]
keys = foldrWithKey (\key _ rest -> key : rest) []

elems :: IntMap a -> [a]
elems = foldr (:) []

toAscList, toDescList, toList, assocs :: IntMap a -> [(Key, a)]
toAscList = foldrWithKey (\key value rest -> (key, value) : rest) []
toDescList = foldlWithKey (\rest key value -> (key, value) : rest) []
toList = toAscList
assocs = toAscList

-- Comparing two maps

isSubmapOfBy, isProperSubmapOfBy :: (a -> b -> Bool) -> IntMap a -> IntMap b -> Bool
isSubmapOfBy matches = go
  where
    go Empty _ = True
    go (Leaf key value) whole = withValue False (matches value) key whole
    go part@(Branch pivot left right) (Branch other left' right')
      | pivot == other = go left left' && go right right'
      | other `encloses` part = go part (if pivot < other then left' else right')
    go _ _ = False
isProperSubmapOfBy matches part whole = isSubmapOfBy matches part whole && size part < size whole

isSubmapOf, isProperSubmapOf :: Eq a => IntMap a -> IntMap a -> Bool
isSubmapOf = isSubmapOfBy (==)
isProperSubmapOf = isProperSubmapOfBy (==)
