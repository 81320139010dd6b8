-- | Ordered maps that evaluate each value as they store it. The type is that of Data.Map.Lazy.
module Data.Map.Strict (module Data.Map.Strict, module Cem.Map.Shared) where

import Cem.Container
import Cem.Map.Reshape (renamedEntries)
import Cem.Map.Shared
import Cem.Map.Tree (Set (..))
import qualified Cem.Map.Tree as Tree
import qualified Data.Foldable as Foldable
import qualified Data.Map.Lazy as Lazy
import Prelude hiding (lookup, map)

{-# NEWER filterKeys #-}

singleton :: k -> a -> Map k a
singleton key !value = Lazy.singleton key value

fromSet :: (k -> a) -> Set k -> Map k a
fromSet f = forceElements . Lazy.fromSet f

-- From lists

fromList :: Ord k => [(k, a)] -> Map k a
fromList = Tree.fromListWithKey Strictly (\_ new _ -> new)

fromListWith :: Ord k => (a -> a -> a) -> [(k, a)] -> Map k a
fromListWith f = Tree.fromListWithKey Strictly (const f)

fromListWithKey :: Ord k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromListWithKey = Tree.fromListWithKey Strictly

fromAscList, fromDescList :: Eq k => [(k, a)] -> Map k a
fromAscList = forceElements . Lazy.fromAscList
fromDescList = forceElements . Lazy.fromDescList

fromAscListWith, fromDescListWith :: Eq k => (a -> a -> a) -> [(k, a)] -> Map k a
fromAscListWith f = fromAscListWithKey (const f)
fromDescListWith f = fromDescListWithKey (const f)

fromAscListWithKey, fromDescListWithKey :: Eq k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromAscListWithKey f = Lazy.fromDistinctAscList . combineRuns Strictly f
fromDescListWithKey f = Lazy.fromDistinctDescList . combineRuns Strictly f

fromDistinctAscList, fromDistinctDescList :: [(k, a)] -> Map k a
fromDistinctAscList = forceElements . Lazy.fromDistinctAscList
fromDistinctDescList = forceElements . Lazy.fromDistinctDescList

-- One key

insert :: Ord k => k -> a -> Map k a -> Map k a
insert key !value = Lazy.insert key value

insertWith :: Ord k => (a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWith f = Tree.insertWithKey Strictly (const f)

insertWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWithKey = Tree.insertWithKey Strictly

insertLookupWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> (Maybe a, Map k a)
insertLookupWithKey f key new tree = strictPair (tree !? key) (insertWithKey f key new tree)

adjust :: Ord k => (a -> a) -> k -> Map k a -> Map k a
adjust f = Tree.adjustWithKey Strictly (const f)

adjustWithKey :: Ord k => (k -> a -> a) -> k -> Map k a -> Map k a
adjustWithKey = Tree.adjustWithKey Strictly

update :: Ord k => (a -> Maybe a) -> k -> Map k a -> Map k a
update f = Lazy.update (forceMaybe . f)

updateWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> Map k a
updateWithKey f = Lazy.updateWithKey (\key -> forceMaybe . f key)

updateLookupWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> (Maybe a, Map k a)
updateLookupWithKey f = Lazy.updateLookupWithKey (\key -> forceMaybe . f key)

alter :: Ord k => (Maybe a -> Maybe a) -> k -> Map k a -> Map k a
alter f = Lazy.alter (forceMaybe . f)

alterF :: (Functor f, Ord k) => (Maybe a -> f (Maybe a)) -> k -> Map k a -> f (Map k a)
alterF f = Lazy.alterF (fmap forceMaybe . f)

-- One position

updateAt :: (k -> a -> Maybe a) -> Int -> Map k a -> Map k a
updateAt f = Lazy.updateAt (\key -> forceMaybe . f key)

updateMin, updateMax :: (a -> Maybe a) -> Map k a -> Map k a
updateMin f = Lazy.updateMin (forceMaybe . f)
updateMax f = Lazy.updateMax (forceMaybe . f)

updateMinWithKey, updateMaxWithKey :: (k -> a -> Maybe a) -> Map k a -> Map k a
updateMinWithKey f = Lazy.updateMinWithKey (\key -> forceMaybe . f key)
updateMaxWithKey f = Lazy.updateMaxWithKey (\key -> forceMaybe . f key)

-- Two maps

mergeWithKey ::
  Ord k => (k -> a -> b -> Maybe c) -> (Map k a -> Map k c) -> (Map k b -> Map k c) -> Map k a -> Map k b -> Map k c
mergeWithKey f = Lazy.mergeWithKey (\key x -> forceMaybe . f key x)

unionWith :: Ord k => (a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWith f = unionWithKey (const f)

unionWithKey :: Ord k => (k -> a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWithKey f = Lazy.mergeWithKey (\key x y -> Just $! f key x y) id id

unionsWith :: (Foldable f, Ord k) => (a -> a -> a) -> f (Map k a) -> Map k a
unionsWith f = Foldable.foldl' (unionWithKey (const f)) empty

differenceWith :: Ord k => (a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
differenceWith f = Lazy.differenceWith (\x -> forceMaybe . f x)

differenceWithKey :: Ord k => (k -> a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
differenceWithKey f = Lazy.differenceWithKey (\key x -> forceMaybe . f key x)

intersectionWith :: Ord k => (a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWith f = intersectionWithKey (const f)

intersectionWithKey :: Ord k => (k -> a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWithKey f = Lazy.mergeWithKey (\key x y -> Just $! f key x y) (const empty) (const empty)

-- Every entry

map :: (a -> b) -> Map k a -> Map k b
map f = Tree.mapWithKey Strictly (const f)

mapWithKey :: (k -> a -> b) -> Map k a -> Map k b
mapWithKey = Tree.mapWithKey Strictly

mapKeysWith :: Ord j => (a -> a -> a) -> (k -> j) -> Map k a -> Map j a
mapKeysWith combine f = fromListWithKey (const combine) . renamedEntries f

mapMaybe :: (a -> Maybe b) -> Map k a -> Map k b
mapMaybe f = Lazy.mapMaybe (forceMaybe . f)

mapMaybeWithKey :: (k -> a -> Maybe b) -> Map k a -> Map k b
mapMaybeWithKey f = Lazy.mapMaybeWithKey (\key -> forceMaybe . f key)

traverseWithKey :: Applicative f => (k -> a -> f b) -> Map k a -> f (Map k b)
traverseWithKey f = fmap forceElements . Lazy.traverseWithKey f

traverseMaybeWithKey :: Applicative f => (k -> a -> f (Maybe b)) -> Map k a -> f (Map k b)
traverseMaybeWithKey f = fmap forceElements . Lazy.traverseMaybeWithKey f

mapEither :: (a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapEither f = Lazy.mapEither (forceEither . f)

mapEitherWithKey :: (k -> a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapEitherWithKey f = Lazy.mapEitherWithKey (\key -> forceEither . f key)

mapAccum :: (s -> a -> (s, b)) -> s -> Map k a -> (s, Map k b)
mapAccum f start = forceResults . Lazy.mapAccum f start

mapAccumWithKey, mapAccumRWithKey :: (s -> k -> a -> (s, b)) -> s -> Map k a -> (s, Map k b)
mapAccumWithKey f start = forceResults . Lazy.mapAccumWithKey f start
mapAccumRWithKey f start = forceResults . Lazy.mapAccumRWithKey f start
