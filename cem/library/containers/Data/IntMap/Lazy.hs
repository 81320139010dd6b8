-- | Maps with Int keys whose values stay unevaluated. Here are the functions that store values; Cem.IntMap.Shared has
-- the rest.
module Data.IntMap.Lazy (module Data.IntMap.Lazy, module Cem.IntMap.Shared, mergeWithKey, traverseWithKey) where

import Cem.Container
import Cem.IntMap.Reshape (renamedEntries)
import Cem.IntMap.Shared
import Cem.IntMap.Tree hiding (fromListWithKey, insertWithKey)
import qualified Cem.IntMap.Tree as Tree
import qualified Data.Foldable as Foldable
import Data.IntSet (IntSet)
import qualified Data.IntSet as IntSet
import Data.Traversable (mapAccumL, mapAccumR)
import Prelude hiding (lookup, map)

{-# NEWER filterKeys #-}

singleton :: Key -> a -> IntMap a
singleton = Leaf

fromSet :: (Key -> a) -> IntSet -> IntMap a
fromSet f = IntSet.foldl' (\tree key -> insert key (f key) tree) Empty

-- From lists. An insertion takes at most a step for each bit of a key, so sorted lists need no method of their own.

fromList, fromAscList, fromDistinctAscList :: [(Key, a)] -> IntMap a
fromList = Tree.fromListWithKey Lazily (\_ new _ -> new)
fromAscList = fromList
fromDistinctAscList = fromList

fromListWith, fromAscListWith :: (a -> a -> a) -> [(Key, a)] -> IntMap a
fromListWith f = Tree.fromListWithKey Lazily (const f)
fromAscListWith = fromListWith

fromListWithKey, fromAscListWithKey :: (Key -> a -> a -> a) -> [(Key, a)] -> IntMap a
fromListWithKey = Tree.fromListWithKey Lazily
fromAscListWithKey = fromListWithKey

-- One key

insert :: Key -> a -> IntMap a -> IntMap a
insert = Tree.insertWithKey Lazily (\_ new _ -> new)

insertWith :: (a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
insertWith f = Tree.insertWithKey Lazily (const f)

insertWithKey :: (Key -> a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
insertWithKey = Tree.insertWithKey Lazily

insertLookupWithKey :: (Key -> a -> a -> a) -> Key -> a -> IntMap a -> (Maybe a, IntMap a)
insertLookupWithKey f key new tree = strictPair (lookup key tree) (insertWithKey f key new tree)

adjust :: (a -> a) -> Key -> IntMap a -> IntMap a
adjust f = update (Just . f)

adjustWithKey :: (Key -> a -> a) -> Key -> IntMap a -> IntMap a
adjustWithKey f key = adjust (f key) key

update :: (a -> Maybe a) -> Key -> IntMap a -> IntMap a
update f = alter (>>= f)
{-# INLINE update #-}

updateWithKey :: (Key -> a -> Maybe a) -> Key -> IntMap a -> IntMap a
updateWithKey f key = update (f key) key

-- | Gives the old value, unlike its namesake for Map.
updateLookupWithKey :: (Key -> a -> Maybe a) -> Key -> IntMap a -> (Maybe a, IntMap a)
updateLookupWithKey f key tree = strictPair (lookup key tree) (updateWithKey f key tree)

alter :: (Maybe a -> Maybe a) -> Key -> IntMap a -> IntMap a
alter f = editLeaf (\key -> leafMaybe key (f Nothing)) (\key -> leafMaybe key . f . Just)
{-# INLINE alter #-}

alterF :: Functor f => (Maybe a -> f (Maybe a)) -> Key -> IntMap a -> f (IntMap a)
alterF f key tree = maybe (delete key tree) (\new -> insert key new tree) <$> f (lookup key tree)

updateMin, updateMax :: (a -> Maybe a) -> IntMap a -> IntMap a
updateMin = updateMinWithKey . const
updateMax = updateMaxWithKey . const

updateMinWithKey, updateMaxWithKey :: (Key -> a -> Maybe a) -> IntMap a -> IntMap a
updateMinWithKey f tree = updateWithKey f (fst (orError "updateMinWithKey Nil" (lookupMin tree))) tree
updateMaxWithKey f tree = updateWithKey f (fst (orError "updateMaxWithKey Nil" (lookupMax tree))) tree

-- Two maps

unionWith :: (a -> a -> a) -> IntMap a -> IntMap a -> IntMap a
unionWith = unionWithKey . const

unionWithKey :: (Key -> a -> a -> a) -> IntMap a -> IntMap a -> IntMap a
unionWithKey f = mergeWithKey (\key x -> Just . f key x) id id

unionsWith :: Foldable f => (a -> a -> a) -> f (IntMap a) -> IntMap a
unionsWith f = Foldable.foldl' (unionWith f) Empty

intersectionWith :: (a -> b -> c) -> IntMap a -> IntMap b -> IntMap c
intersectionWith = intersectionWithKey . const

intersectionWithKey :: (Key -> a -> b -> c) -> IntMap a -> IntMap b -> IntMap c
intersectionWithKey f = mergeWithKey (\key x -> Just . f key x) (const Empty) (const Empty)

differenceWith :: (a -> b -> Maybe a) -> IntMap a -> IntMap b -> IntMap a
differenceWith = differenceWithKey . const

differenceWithKey :: (Key -> a -> b -> Maybe a) -> IntMap a -> IntMap b -> IntMap a
differenceWithKey f = mergeWithKey f id (const Empty)

-- Every entry

map :: (a -> b) -> IntMap a -> IntMap b
map = fmap

mapWithKey :: (Key -> a -> b) -> IntMap a -> IntMap b
mapWithKey f = editLeaves (\key -> Leaf key . f key)

mapKeysWith :: (a -> a -> a) -> (Key -> Key) -> IntMap a -> IntMap a
mapKeysWith combine f = fromListWith combine . renamedEntries f

mapMaybe :: (a -> Maybe b) -> IntMap a -> IntMap b
mapMaybe = mapMaybeWithKey . const

mapMaybeWithKey :: (Key -> a -> Maybe b) -> IntMap a -> IntMap b
mapMaybeWithKey f = editLeaves (\key -> leafMaybe key . f key)

traverseMaybeWithKey :: Applicative f => (Key -> a -> f (Maybe b)) -> IntMap a -> f (IntMap b)
traverseMaybeWithKey f = fmap (editLeaves leafMaybe) . traverseWithKey f

mapEither :: (a -> Either b c) -> IntMap a -> (IntMap b, IntMap c)
mapEither = mapEitherWithKey . const

mapEitherWithKey :: (Key -> a -> Either b c) -> IntMap a -> (IntMap b, IntMap c)
mapEitherWithKey f tree = strictPair (side Just (const Nothing)) (side (const Nothing) Just)
  where
    results = mapWithKey f tree
    side onLeft onRight = mapMaybe (either onLeft onRight) results

mapAccum :: (s -> a -> (s, b)) -> s -> IntMap a -> (s, IntMap b)
mapAccum = mapAccumL

mapAccumWithKey, mapAccumRWithKey :: (s -> Key -> a -> (s, b)) -> s -> IntMap a -> (s, IntMap b)
mapAccumWithKey f start = mapAccumL (uncurry . f) start . mapWithKey (,)
mapAccumRWithKey f start = mapAccumR (uncurry . f) start . mapWithKey (,)
