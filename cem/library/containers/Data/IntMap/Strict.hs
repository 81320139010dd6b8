-- | Maps with Int keys that evaluate each value as they store it. The type is that of Data.IntMap.Lazy.
module Data.IntMap.Strict (module Data.IntMap.Strict, module Cem.IntMap.Shared) where

import Cem.Container
import Cem.IntMap.Reshape (renamedEntries)
import Cem.IntMap.Shared
import qualified Cem.IntMap.Tree as Tree
import qualified Data.Foldable as Foldable
import qualified Data.IntMap.Lazy as Lazy
import Data.IntSet (IntSet)
import Prelude hiding (map)

{-# NEWER filterKeys #-}

singleton :: Key -> a -> IntMap a
singleton key value = Tree.Leaf key $! value

fromSet :: (Key -> a) -> IntSet -> IntMap a
fromSet f = forceElements . Lazy.fromSet f

-- From lists

fromList, fromAscList, fromDistinctAscList :: [(Key, a)] -> IntMap a
fromList = Tree.fromListWithKey Strictly (\_ new _ -> new)
fromAscList = forceElements . Lazy.fromList
fromDistinctAscList = fromList

fromListWith, fromAscListWith :: (a -> a -> a) -> [(Key, a)] -> IntMap a
fromListWith f = Tree.fromListWithKey Strictly (const f)
fromAscListWith f = fromAscListWithKey (const f)

fromListWithKey, fromAscListWithKey :: (Key -> a -> a -> a) -> [(Key, a)] -> IntMap a
fromListWithKey = Tree.fromListWithKey Strictly
fromAscListWithKey f = Lazy.fromList . combineRuns Strictly f

-- One key

insert :: Key -> a -> IntMap a -> IntMap a
insert key value = Lazy.insert key $! value

insertWith :: (a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
insertWith f = Tree.insertWithKey Strictly (const f)

insertWithKey :: (Key -> a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
insertWithKey = Tree.insertWithKey Strictly

insertLookupWithKey :: (Key -> a -> a -> a) -> Key -> a -> IntMap a -> (Maybe a, IntMap a)
insertLookupWithKey f key new tree = strictPair (tree !? key) (insertWithKey f key new tree)

adjust :: (a -> a) -> Key -> IntMap a -> IntMap a
adjust f = Lazy.update (\old -> Just $! f old)

adjustWithKey :: (Key -> a -> a) -> Key -> IntMap a -> IntMap a
adjustWithKey f !key = adjust (f key) key

update :: (a -> Maybe a) -> Key -> IntMap a -> IntMap a
update f = Lazy.update (forceMaybe . f)

updateWithKey :: (Key -> a -> Maybe a) -> Key -> IntMap a -> IntMap a
updateWithKey f key = update (f key) key

updateLookupWithKey :: (Key -> a -> Maybe a) -> Key -> IntMap a -> (Maybe a, IntMap a)
updateLookupWithKey f = Lazy.updateLookupWithKey (\key -> forceMaybe . f key)

alter :: (Maybe a -> Maybe a) -> Key -> IntMap a -> IntMap a
alter f = Lazy.alter (forceMaybe . f)

alterF :: Functor f => (Maybe a -> f (Maybe a)) -> Key -> IntMap a -> f (IntMap a)
alterF f = Lazy.alterF (fmap forceMaybe . f)

updateMin, updateMax :: (a -> Maybe a) -> IntMap a -> IntMap a
updateMin f = updateMinWithKey (const f)
updateMax f = updateMaxWithKey (const f)

updateMinWithKey, updateMaxWithKey :: (Key -> a -> Maybe a) -> IntMap a -> IntMap a
updateMinWithKey f = Lazy.updateMinWithKey (\key -> forceMaybe . f key)
updateMaxWithKey f = Lazy.updateMaxWithKey (\key -> forceMaybe . f key)

-- Two maps

mergeWithKey ::
  (Key -> a -> b -> Maybe c) -> (IntMap a -> IntMap c) -> (IntMap b -> IntMap c) -> IntMap a -> IntMap b -> IntMap c
mergeWithKey f = Lazy.mergeWithKey (\key x -> forceMaybe . f key x)

unionWith :: (a -> a -> a) -> IntMap a -> IntMap a -> IntMap a
unionWith f = unionWithKey (const f)

unionWithKey :: (Key -> a -> a -> a) -> IntMap a -> IntMap a -> IntMap a
unionWithKey f = Lazy.mergeWithKey (\key x y -> Just $! f key x y) id id

unionsWith :: Foldable f => (a -> a -> a) -> f (IntMap a) -> IntMap a
unionsWith f = Foldable.foldl' (unionWithKey (const f)) empty

intersectionWith :: (a -> b -> c) -> IntMap a -> IntMap b -> IntMap c
intersectionWith f = intersectionWithKey (const f)

intersectionWithKey :: (Key -> a -> b -> c) -> IntMap a -> IntMap b -> IntMap c
intersectionWithKey f = Lazy.mergeWithKey (\key x y -> Just $! f key x y) (const empty) (const empty)

differenceWith :: (a -> b -> Maybe a) -> IntMap a -> IntMap b -> IntMap a
differenceWith f = differenceWithKey (const f)

differenceWithKey :: (Key -> a -> b -> Maybe a) -> IntMap a -> IntMap b -> IntMap a
differenceWithKey f = mergeWithKey f id (const empty)

-- Every entry

map :: (a -> b) -> IntMap a -> IntMap b
map f = mapWithKey (const f)

mapWithKey :: (Key -> a -> b) -> IntMap a -> IntMap b
mapWithKey f = Tree.editLeaves (\key -> singleton key . f key)

mapKeysWith :: (a -> a -> a) -> (Key -> Key) -> IntMap a -> IntMap a
mapKeysWith combine f = fromListWithKey (const combine) . renamedEntries f

mapMaybe :: (a -> Maybe b) -> IntMap a -> IntMap b
mapMaybe f = mapMaybeWithKey (const f)

mapMaybeWithKey :: (Key -> a -> Maybe b) -> IntMap a -> IntMap b
mapMaybeWithKey f = Lazy.mapMaybeWithKey (\key -> forceMaybe . f key)

traverseWithKey :: Applicative f => (Key -> a -> f b) -> IntMap a -> f (IntMap b)
traverseWithKey f = fmap forceElements . Lazy.traverseWithKey f

traverseMaybeWithKey :: Applicative f => (Key -> a -> f (Maybe b)) -> IntMap a -> f (IntMap b)
traverseMaybeWithKey f = fmap forceElements . Lazy.traverseMaybeWithKey f

mapEither :: (a -> Either b c) -> IntMap a -> (IntMap b, IntMap c)
mapEither f = mapEitherWithKey (const f)

mapEitherWithKey :: (Key -> a -> Either b c) -> IntMap a -> (IntMap b, IntMap c)
mapEitherWithKey f = Lazy.mapEitherWithKey (\key -> forceEither . f key)

mapAccum :: (s -> a -> (s, b)) -> s -> IntMap a -> (s, IntMap b)
mapAccum f start = forceResults . Lazy.mapAccum f start

mapAccumWithKey, mapAccumRWithKey :: (s -> Key -> a -> (s, b)) -> s -> IntMap a -> (s, IntMap b)
mapAccumWithKey f start = forceResults . Lazy.mapAccumWithKey f start
mapAccumRWithKey f start = forceResults . Lazy.mapAccumRWithKey f start
