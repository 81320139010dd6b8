-- | Ordered maps whose values stay unevaluated. Here are the functions that store values; Cem.Map.Shared has the rest.
module Data.Map.Lazy (module Data.Map.Lazy, module Cem.Map.Shared, mergeWithKey, traverseWithKey) where

import Cem.Container
import Cem.Map.Reshape (renamedEntries, separate, updatePosition)
import Cem.Map.Shared
import Cem.Map.Tree hiding (adjustWithKey, fromListWithKey, insertWithKey, mapWithKey)
import qualified Cem.Map.Tree as Tree
import Control.Applicative ((<|>))
import qualified Data.Foldable as Foldable
import Data.Traversable (mapAccumL, mapAccumR)
import Prelude hiding (lookup, map, null)

{-# NEWER filterKeys #-}

singleton :: k -> a -> Map k a
singleton = leaf

fromSet :: (k -> a) -> Set k -> Map k a
fromSet f (Set members) = mapWithKey (\key _ -> f key) members

-- From lists

fromList :: Ord k => [(k, a)] -> Map k a
fromList = fromListWith const

fromListWith :: Ord k => (a -> a -> a) -> [(k, a)] -> Map k a
fromListWith f = Tree.fromListWithKey Lazily (const f)

fromListWithKey :: Ord k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromListWithKey = Tree.fromListWithKey Lazily

fromAscList, fromDescList :: Eq k => [(k, a)] -> Map k a
fromAscList = fromAscListWith const
fromDescList = fromDescListWith const

fromAscListWith, fromDescListWith :: Eq k => (a -> a -> a) -> [(k, a)] -> Map k a
fromAscListWith = fromAscListWithKey . const
fromDescListWith = fromDescListWithKey . const

fromAscListWithKey, fromDescListWithKey :: Eq k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromAscListWithKey f = fromDistinctAscList . combineRuns Lazily f
fromDescListWithKey f = fromDistinctDescList . combineRuns Lazily f

fromDistinctAscList, fromDistinctDescList :: [(k, a)] -> Map k a
fromDistinctAscList = closeEdge . Foldable.foldl' (\edge (!key, value) -> extendEdge edge key value) Top
fromDistinctDescList = fromDistinctAscList . reverse

-- One key

insert :: Ord k => k -> a -> Map k a -> Map k a
insert = Tree.insertWithKey Lazily (\_ new _ -> new)

insertWith :: Ord k => (a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWith f = Tree.insertWithKey Lazily (const f)

insertWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWithKey = Tree.insertWithKey Lazily

insertLookupWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> (Maybe a, Map k a)
insertLookupWithKey f key new tree = strictPair (lookup key tree) (insertWithKey f key new tree)

adjust :: Ord k => (a -> a) -> k -> Map k a -> Map k a
adjust f = Tree.adjustWithKey Lazily (const f)

adjustWithKey :: Ord k => (k -> a -> a) -> k -> Map k a -> Map k a
adjustWithKey = Tree.adjustWithKey Lazily

update :: Ord k => (a -> Maybe a) -> k -> Map k a -> Map k a
update = updateWithKey . const

updateWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> Map k a
updateWithKey = alterEntry (const Nothing)

-- | Gives the new value if there is one, and otherwise the one that was removed.
updateLookupWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> (Maybe a, Map k a)
updateLookupWithKey f key tree = strictPair (lookup key updated <|> lookup key tree) updated
  where
    updated = updateWithKey f key tree

alter :: Ord k => (Maybe a -> Maybe a) -> k -> Map k a -> Map k a
alter f = alterEntry (\() -> f Nothing) (\_ old -> f (Just old))
{-# INLINE alter #-}

alterF :: (Functor f, Ord k) => (Maybe a -> f (Maybe a)) -> k -> Map k a -> f (Map k a)
alterF f !key tree = (\new -> alter (const new) key tree) <$> f (lookup key tree)

-- One position

updateAt :: (k -> a -> Maybe a) -> Int -> Map k a -> Map k a
updateAt = updatePosition "Map.updateAt: index out of range"

updateMin, updateMax :: (a -> Maybe a) -> Map k a -> Map k a
updateMin = updateMinWithKey . const
updateMax = updateMaxWithKey . const

updateMinWithKey, updateMaxWithKey :: (k -> a -> Maybe a) -> Map k a -> Map k a
updateMinWithKey f tree = if null tree then tree else updateAt f 0 tree
updateMaxWithKey f tree = if null tree then tree else updateAt f (size tree - 1) tree

-- Two maps

unionWith :: Ord k => (a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWith = unionWithKey . const

unionWithKey :: Ord k => (k -> a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWithKey f = mergeWithKey (\key x y -> Just (f key x y)) id id

unionsWith :: (Foldable f, Ord k) => (a -> a -> a) -> f (Map k a) -> Map k a
unionsWith f = Foldable.foldl' (unionWith f) empty

differenceWith :: Ord k => (a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
differenceWith = differenceWithKey . const

differenceWithKey :: Ord k => (k -> a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
differenceWithKey f = mergeWithKey f id (const empty)

intersectionWith :: Ord k => (a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWith = intersectionWithKey . const

intersectionWithKey :: Ord k => (k -> a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWithKey f = mergeWithKey (\key x y -> Just (f key x y)) (const empty) (const empty)

-- Every entry

map :: (a -> b) -> Map k a -> Map k b
map = fmap

mapWithKey :: (k -> a -> b) -> Map k a -> Map k b
mapWithKey = Tree.mapWithKey Lazily

mapKeysWith :: Ord j => (a -> a -> a) -> (k -> j) -> Map k a -> Map j a
mapKeysWith combine f = fromListWith combine . renamedEntries f

mapMaybe :: (a -> Maybe b) -> Map k a -> Map k b
mapMaybe = mapMaybeWithKey . const

mapMaybeWithKey :: (k -> a -> Maybe b) -> Map k a -> Map k b
mapMaybeWithKey = selectValues

traverseMaybeWithKey :: Applicative f => (k -> a -> f (Maybe b)) -> Map k a -> f (Map k b)
traverseMaybeWithKey f = fmap (selectValues (const id)) . traverseWithKey f

mapEither :: (a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapEither = mapEitherWithKey . const

mapEitherWithKey :: (k -> a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapEitherWithKey = separate

mapAccum :: (s -> a -> (s, b)) -> s -> Map k a -> (s, Map k b)
mapAccum f = mapAccumWithKey (\state _ -> f state)

mapAccumWithKey, mapAccumRWithKey :: (s -> k -> a -> (s, b)) -> s -> Map k a -> (s, Map k b)
mapAccumWithKey f start = mapAccumL (uncurry . f) start . mapWithKey (,)
mapAccumRWithKey f start = mapAccumR (uncurry . f) start . mapWithKey (,)
