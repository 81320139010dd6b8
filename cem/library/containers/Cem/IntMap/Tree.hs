-- | The big-endian Patricia tree under Data.IntMap and Data.IntSet.
--
-- A branch holds the keys of an aligned range whose size is a power of two, and is named by its pivot: the first key of
-- the upper half. So the pivot's lowest set bit is the one that the branch decides, the bits above that are common to
-- all its keys, and a search only compares. The range of all Ints has the pivot 0, which puts negative keys first.
module Cem.IntMap.Tree where

import Cem.Container
import Cem.Prim (primIntHighestBit, primWordLess)
import Control.Applicative (liftA2)
import Data.Bits
import Data.Foldable (foldl')

type Key = Int

-- | No subtree of a branch is empty. A set of keys has only one such tree, so equality can compare shapes.
data IntMap a = Branch !Key !(IntMap a) !(IntMap a) | Leaf !Key a | Empty
  deriving (Eq)

-- | The bits in which all keys under a pivot agree.
commonBits :: Key -> Int
commonBits pivot = pivot `xor` negate pivot
{-# INLINE commonBits #-}

covers :: Key -> Key -> Bool
covers pivot key = (pivot `xor` key) .&. commonBits pivot == 0
{-# INLINE covers #-}

-- | Some key in the range of a tree that is not empty.
anchor :: IntMap a -> Key
anchor (Branch pivot _ _) = pivot
anchor (Leaf key _) = key
anchor Empty = 0
{-# INLINE anchor #-}

-- | Whether a tree lies within one half of a pivot's range.
encloses :: Key -> IntMap a -> Bool
encloses pivot (Branch inner _ _) = commonBits pivot `primWordLess` commonBits inner && covers pivot inner
encloses pivot tree = covers pivot (anchor tree)
{-# INLINE encloses #-}

-- | A branch whose subtrees may be empty.
branch :: Key -> IntMap a -> IntMap a -> IntMap a
branch _ Empty right = right
branch _ left Empty = left
branch pivot left right = Branch pivot left right
{-# INLINE branch #-}

-- | Joins two trees whose ranges do not meet.
link :: IntMap a -> IntMap a -> IntMap a
link Empty b = b
link a Empty = a
link a b
  | anchor a < anchor b = Branch (roundDown (anchor b)) a b
  | otherwise = Branch (roundDown (anchor a)) b a
  where
    roundDown key = key .&. unsafeShiftL (-1) (primIntHighestBit (anchor a `xor` anchor b))

leafMaybe :: Key -> Maybe a -> IntMap a
leafMaybe key = maybe Empty (Leaf key)
{-# INLINE leafMaybe #-}

-- | Passes on the value of a key, or gives the default.
withValue :: r -> (a -> r) -> Key -> IntMap a -> r
withValue absent found !key = go
  where
    go (Branch pivot left right) = if key < pivot then go left else go right
    go (Leaf k value) | k == key = found value
    go _ = absent
{-# INLINE withValue #-}

-- | Replaces the leaf of a key, or the lack of one, by what a function makes: a leaf with that key, or nothing.
editLeaf :: (Key -> IntMap a) -> (Key -> a -> IntMap a) -> Key -> IntMap a -> IntMap a
editLeaf absent present = go
  where
    go !key (Branch pivot left right)
      | covers pivot key = if key < pivot then branch pivot (go key left) right else branch pivot left (go key right)
    go key (Leaf k value) | k == key = present key value
    go key tree = link (absent key) tree
{-# INLINE editLeaf #-}

editLeaves :: (Key -> a -> IntMap b) -> IntMap a -> IntMap b
editLeaves f = go
  where
    go (Branch pivot left right) = branch pivot (go left) (go right)
    go (Leaf key value) = f key value
    go Empty = Empty
{-# INLINE editLeaves #-}

-- | The entries below a key, its value, and the entries above.
splitLookup :: Key -> IntMap a -> (IntMap a, Maybe a, IntMap a)
splitLookup !key (Branch pivot left right)
  | key < pivot = case splitLookup key left of
      (below, found, above) -> let !upper = branch pivot above right in (below, found, upper)
  | otherwise = case splitLookup key right of
      (below, found, above) -> let !lower = branch pivot left below in (lower, found, above)
splitLookup key (Leaf k value) | k == key = (Empty, Just value, Empty)
splitLookup key tree = if anchor tree < key then (tree, Nothing, Empty) else (Empty, Nothing, tree)

-- | The general merge, with one function for the keys that both maps have and one for the subtrees of each map alone.
mergeWithKey ::
  (Key -> a -> b -> Maybe c) -> (IntMap a -> IntMap c) -> (IntMap b -> IntMap c) -> IntMap a -> IntMap b -> IntMap c
mergeWithKey both onlyFirst onlySecond = go
  where
    go Empty second = onlySecond second
    go first Empty = onlyFirst first
    go (Leaf key x) (Leaf other y) | key == other = leafMaybe key (both key x y)
    go (Branch pivot left right) (Branch other left' right')
      | pivot == other = branch pivot (go left left') (go right right')
    go (Branch pivot left right) second
      | pivot `encloses` second =
          if anchor second < pivot
            then branch pivot (go left second) (onlyFirst right)
            else branch pivot (onlyFirst left) (go right second)
    go first (Branch pivot left right)
      | pivot `encloses` first =
          if anchor first < pivot
            then branch pivot (go first left) (onlySecond right)
            else branch pivot (onlySecond left) (go first right)
    go first second = link (onlyFirst first) (onlySecond second)
{-# INLINE mergeWithKey #-}

-- Storing values

insertWithKey :: Storing -> (Key -> a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
insertWithKey storing f = go
  where
    go !key new (Branch pivot left right)
      | covers pivot key =
          if key < pivot then Branch pivot (go key new left) right else Branch pivot left (go key new right)
    go key new (Leaf k old) | k == key = store storing (f key new old) (Leaf key)
    go key new tree = link (store storing new (Leaf key)) tree
{-# INLINE insertWithKey #-}

fromListWithKey :: Storing -> (Key -> a -> a -> a) -> [(Key, a)] -> IntMap a
fromListWithKey storing f = foldl' (\tree (key, value) -> insertWithKey storing f key value tree) Empty
{-# INLINE fromListWithKey #-}

traverseWithKey :: Applicative f => (Key -> a -> f b) -> IntMap a -> f (IntMap b)
traverseWithKey f = go
  where
    go (Branch pivot left right) = liftA2 (Branch pivot) (go left) (go right)
    go (Leaf key value) = Leaf key <$> f key value
    go Empty = pure Empty
