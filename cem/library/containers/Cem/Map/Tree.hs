-- | The weight-balanced search tree under Data.Map and Data.Set, and the ways to build one that keep it balanced.
module Cem.Map.Tree where

import Cem.Container
import Control.Applicative (liftA3)

-- | Each node has its size. Neither subtree 'outweighs' the other.
data Map k a = Bin !Int !k a !(Map k a) !(Map k a) | Tip
type role Map nominal representational

newtype Set a = Set (Map a ())

size :: Map k a -> Int
size Tip = 0
size (Bin count _ _ _ _) = count
{-# INLINE size #-}

outweighs :: Map k a -> Map k a -> Bool
outweighs heavy light = size heavy > 3 * size light && size heavy > 1
{-# INLINE outweighs #-}

leaf :: k -> a -> Map k a
leaf key value = Bin 1 key value Tip Tip
{-# INLINE leaf #-}

-- | A node over subtrees that are in balance.
node :: k -> a -> Map k a -> Map k a -> Map k a
node key value left right = Bin (size left + size right + 1) key value left right
{-# INLINE node #-}

-- | A node whose left subtree may be one step too heavy.
balanceLeft :: k -> a -> Map k a -> Map k a -> Map k a
balanceLeft !key value !left !right
  | left `outweighs` right = rotateRight key value left right
  | otherwise = node key value left right
{-# INLINE balanceLeft #-}

balanceRight :: k -> a -> Map k a -> Map k a -> Map k a
balanceRight !key value !left !right
  | right `outweighs` left = rotateLeft key value left right
  | otherwise = node key value left right
{-# INLINE balanceRight #-}

balance :: k -> a -> Map k a -> Map k a -> Map k a
balance !key value !left !right
  | left `outweighs` right = rotateRight key value left right
  | otherwise = balanceRight key value left right

-- | Lifts the left child to the top, or that child's inner subtree if it is much the larger.
rotateRight :: k -> a -> Map k a -> Map k a -> Map k a
rotateRight !key value left !right = case left of
  Bin _ k x outer (Bin count k' x' a b)
    | count >= 2 * size outer -> node k' x' (node k x outer a) (node key value b right)
  Bin _ k x outer inner -> node k x outer (node key value inner right)
  Tip -> node key value left right
{-# NOINLINE rotateRight #-}

rotateLeft :: k -> a -> Map k a -> Map k a -> Map k a
rotateLeft !key value !left right = case right of
  Bin _ k x (Bin count k' x' a b) outer
    | count >= 2 * size outer -> node k' x' (node key value left a) (node k x b outer)
  Bin _ k x inner outer -> node k x (node key value left inner) outer
  Tip -> node key value left right
{-# NOINLINE rotateLeft #-}

-- | A node over subtrees of any sizes: the lighter one sinks into the other until it meets its match.
link :: k -> a -> Map k a -> Map k a -> Map k a
link !key value !left !right
  | Bin count k x a b <- right, count > 3 * size left = balanceLeft k x (link key value left a) b
  | Bin count k x a b <- left, count > 3 * size right = balanceRight k x a (link key value b right)
  | otherwise = node key value left right

-- | Joins two trees of any sizes, where all keys of the first are below those of the second.
append :: Map k a -> Map k a -> Map k a
append Tip right = right
append left Tip = left
append left right
  | size left > size right = withMax left left (\key value -> link key value (deleteMax left) right)
  | otherwise = withMin right right (\key value -> link key value left (deleteMin right))

linkMaybe :: k -> Maybe a -> Map k a -> Map k a -> Map k a
linkMaybe _ Nothing left right = append left right
linkMaybe key (Just value) left right = link key value left right
{-# INLINE linkMaybe #-}

-- | Gives the root a new value, or removes it.
replaceRoot :: Int -> k -> Maybe a -> Map k a -> Map k a -> Map k a
replaceRoot _ _ Nothing left right = append left right
replaceRoot count key (Just value) left right = Bin count key value left right
{-# INLINE replaceRoot #-}

-- | Passes on the first entry, or gives the default if there is none.
withMin :: Map k a -> r -> (k -> a -> r) -> r
withMin tree none found = go tree
  where
    go Tip = none
    go (Bin _ key value Tip _) = found key value
    go (Bin _ _ _ left _) = go left
{-# INLINE withMin #-}

withMax :: Map k a -> r -> (k -> a -> r) -> r
withMax tree none found = go tree
  where
    go Tip = none
    go (Bin _ key value _ Tip) = found key value
    go (Bin _ _ _ _ right) = go right
{-# INLINE withMax #-}

deleteMin :: Map k a -> Map k a
deleteMin Tip = Tip
deleteMin (Bin _ _ _ Tip right) = right
deleteMin (Bin _ key value left right) = balanceRight key value (deleteMin left) right

deleteMax :: Map k a -> Map k a
deleteMax Tip = Tip
deleteMax (Bin _ _ _ left Tip) = left
deleteMax (Bin _ key value left right) = balanceLeft key value left (deleteMax right)

-- | The entries below a key, its value, and the entries above.
splitLookup :: Ord k => k -> Map k a -> (Map k a, Maybe a, Map k a)
splitLookup !_ Tip = (Tip, Nothing, Tip)
splitLookup key (Bin _ k x left right) = case compare key k of
  LT -> case splitLookup key left of
    (below, found, above) -> let !above' = link k x above right in (below, found, above')
  GT -> case splitLookup key right of
    (below, found, above) -> let !below' = link k x left below in (below', found, above)
  EQ -> (left, Just x, right)

-- | The general merge, with one function for the keys that both maps have and one for the subtrees of each map alone.
mergeWithKey ::
  Ord k => (k -> a -> b -> Maybe c) -> (Map k a -> Map k c) -> (Map k b -> Map k c) -> Map k a -> Map k b -> Map k c
mergeWithKey both onlyFirst onlySecond = go
  where
    go Tip second = onlySecond second
    go first Tip = onlyFirst first
    go (Bin _ key x left right) second = case splitLookup key second of
      (below, found, above) ->
        let !left' = go left below
            !right' = go right above
         in linkMaybe key (maybe (rootValue (onlyFirst (leaf key x))) (both key x) found) left' right'
    rootValue Tip = Nothing
    rootValue (Bin _ _ value _ _) = Just value
{-# INLINE mergeWithKey #-}

-- Storing values

insertWithKey :: Ord k => Storing -> (k -> a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWithKey storing f = go
  where
    go !key new Tip = store storing new (leaf key)
    go key new (Bin count k x left right) = case compare key k of
      LT -> balanceLeft k x (go key new left) right
      GT -> balanceRight k x left (go key new right)
      EQ -> store storing (f key new x) (\value -> Bin count key value left right)
{-# INLINE insertWithKey #-}

adjustWithKey :: Ord k => Storing -> (k -> a -> a) -> k -> Map k a -> Map k a
adjustWithKey storing f = go
  where
    go !_ Tip = Tip
    go key (Bin count k x left right) = case compare key k of
      LT -> Bin count k x (go key left) right
      GT -> Bin count k x left (go key right)
      EQ -> store storing (f k x) (\value -> Bin count k value left right)
{-# INLINE adjustWithKey #-}

-- | Adds, changes or removes the entry for a key, with one function for when it is absent and one for when it is there.
alterEntry :: Ord k => (() -> Maybe a) -> (k -> a -> Maybe a) -> k -> Map k a -> Map k a
alterEntry absent present = go
  where
    go !key Tip = maybe Tip (leaf key) (absent ())
    go key (Bin count k x left right) = case compare key k of
      LT -> balance k x (go key left) right
      GT -> balance k x left (go key right)
      EQ -> replaceRoot count k (present k x) left right
{-# INLINE alterEntry #-}

selectValues :: (k -> a -> Maybe b) -> Map k a -> Map k b
selectValues f = go
  where
    go Tip = Tip
    go (Bin _ key value left right) = linkMaybe key (f key value) (go left) (go right)

mapWithKey :: Storing -> (k -> a -> b) -> Map k a -> Map k b
mapWithKey storing f = go
  where
    go Tip = Tip
    go (Bin count key x left right) = store storing (f key x) (\value -> Bin count key value (go left) (go right))
{-# INLINE mapWithKey #-}

traverseWithKey :: Applicative f => (k -> a -> f b) -> Map k a -> f (Map k b)
traverseWithKey f = go
  where
    go Tip = pure Tip
    go (Bin 1 key value _ _) = leaf key <$> f key value
    go (Bin count key value left right) = liftA3 (flip (Bin count key)) (go left) (f key value) (go right)

-- Building in linear time

-- | The right edge of a tree that is being built in order, from the bottom up: entries that have a perfect left subtree
-- and await their right one. Adding an entry carries like adding one to a binary number.
data Edge k a = Awaiting !k a !(Map k a) !(Edge k a) | Top

extendEdge :: Edge k a -> k -> a -> Edge k a
extendEdge edge key value = carry Tip edge
  where
    carry !done (Awaiting k x left rest) | size left == size done = carry (node k x left done) rest
    carry done rest = Awaiting key value done rest

closeEdge :: Edge k a -> Map k a
closeEdge = go Tip
  where
    go !right Top = right
    go right (Awaiting key value left rest) = go (link key value left right) rest

-- | Takes linear time for as long as the keys ascend, and inserts the rest one by one.
fromListWithKey :: Ord k => Storing -> (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromListWithKey storing f = ascending Top
  where
    ascending !edge ((key, value) : rest)
      | key `follows` edge = ascending (store storing value (extendEdge edge key)) rest
    ascending edge rest = unordered (closeEdge edge) rest
    unordered !tree [] = tree
    unordered tree ((key, value) : rest) = unordered (insertWithKey storing f key value tree) rest
    follows _ Top = True
    follows key (Awaiting previous _ _ _) = previous < key
{-# INLINE fromListWithKey #-}
