{-# LANGUAGE TypeFamilies #-}

-- | Sets of Ints, held as bitmaps in the leaves of a Patricia tree.
module Data.IntSet (module Data.IntSet, IntSet, Key) where

import Cem.Base (Semigroup (..), stimesIdempotentMonoid)
import Cem.Container
import Cem.IntMap.Bitmap
import qualified Cem.IntMap.Query as Query
import qualified Cem.IntMap.Reshape as Reshape
import Cem.IntMap.Tree
import qualified Cem.IsList as Exts
import Cem.Wrapper
import Data.Bits
import qualified Data.Foldable as Foldable
import Prelude hiding (filter, foldl, foldr, map, null)

infixl 9 \\

instance Ord IntSet where
  compare a b = compare (toList a) (toList b)

instance Semigroup IntSet where
  (<>) = union
  stimes = stimesIdempotentMonoid

instance Monoid IntSet where
  mempty = empty
  mconcat = unions

instance Read IntSet where
  readsPrec = readsWrapped "fromList" fromList

instance Show IntSet where
  showsPrec = showsWrapped "fromList" toList

-- Building

empty :: IntSet
empty = IntSet Empty

singleton :: Key -> IntSet
singleton key = IntSet (blockLeaf (blockOf key) (bitOf key))

fromList, fromAscList, fromDistinctAscList :: [Key] -> IntSet
fromList = Foldable.foldl' (flip insert) empty
{-# INLINE fromList #-}
fromAscList = fromList
fromDistinctAscList = fromList

insert, delete :: Key -> IntSet -> IntSet
insert !key (IntSet tree) = IntSet ((insertWithKey Strictly (const (.|.)) (blockOf key) $! bitOf key) tree)
delete !key (IntSet tree) =
  IntSet (editLeaf (const Empty) (\block bits -> blockLeaf block (bits .&. complement (bitOf key))) (blockOf key) tree)

alterF :: Functor f => (Bool -> f Bool) -> Key -> IntSet -> f IntSet
alterF f key set = (\wanted -> if wanted then insert key set else delete key set) <$> f (member key set)

-- Queries

null :: IntSet -> Bool
null (IntSet tree) = Query.null tree

size :: IntSet -> Int
size (IntSet tree) = Query.foldl' (\count bits -> count + popCount bits) 0 tree

member, notMember :: Key -> IntSet -> Bool
member key (IntSet tree) = withValue False (\bits -> bits .&. bitOf key /= 0) (blockOf key) tree
notMember key = not . member key

lookupLT, lookupGT, lookupLE, lookupGE :: Key -> IntSet -> Maybe Key
lookupLT key (IntSet tree) = case Query.findWithDefault 0 (blockOf key) tree .&. bitsBelow key of
  0 -> uncurry highest <$> Query.lookupLT (blockOf key) tree
  bits -> Just $! highest (blockOf key) bits
lookupGT key (IntSet tree) = case Query.findWithDefault 0 (blockOf key) tree .&. bitsAbove key of
  0 -> uncurry lowest <$> Query.lookupGT (blockOf key) tree
  bits -> Just $! lowest (blockOf key) bits
lookupLE key set = if member key set then Just key else lookupLT key set
lookupGE key set = if member key set then Just key else lookupGT key set

isSubsetOf, isProperSubsetOf, disjoint :: IntSet -> IntSet -> Bool
isSubsetOf (IntSet a) (IntSet b) = Query.isSubmapOfBy (\part whole -> part .&. whole == part) a b
isProperSubsetOf a b = isSubsetOf a b && a /= b
disjoint a b = null (intersection a b)

-- Two sets

union, difference, (\\), intersection :: IntSet -> IntSet -> IntSet
union (IntSet a) (IntSet b) = IntSet (mergeWithKey (\_ x y -> Just $! x .|. y) id id a b)
difference (IntSet a) (IntSet b) = IntSet (mergeWithKey (\_ x y -> nonZero (x .&. complement y)) id (const Empty) a b)
(\\) = difference
intersection (IntSet a) (IntSet b) = IntSet (mergeWithKey (\_ x y -> nonZero (x .&. y)) (const Empty) (const Empty) a b)

unions :: Foldable f => f IntSet -> IntSet
unions = Foldable.foldl' union empty

-- Selecting and cutting

filter :: (Key -> Bool) -> IntSet -> IntSet
filter keep (IntSet tree) = IntSet (editLeaves (\block -> blockLeaf block . upwards add 0 block) tree)
  where
    add bits key = if keep key then bits .|. bitOf key else bits

partition :: (Key -> Bool) -> IntSet -> (IntSet, IntSet)
partition keep set = let kept = filter keep set in strictPair kept (set \\ kept)

split :: Key -> IntSet -> (IntSet, IntSet)
split key (IntSet tree) = case splitLookup (blockOf key) tree of
  (below, found, above) -> strictPair (IntSet below <> part bitsBelow) (part bitsAbove <> IntSet above)
    where
      part side = IntSet (blockLeaf (blockOf key) (maybe 0 (.&. side key) found))

splitMember :: Key -> IntSet -> (IntSet, Bool, IntSet)
splitMember key set = case split key set of (below, above) -> (below, member key set, above)

splitRoot :: IntSet -> [IntSet]
splitRoot (IntSet tree) = IntSet <$> Reshape.splitRoot tree

-- The ends

findMin, findMax :: IntSet -> Key
findMin = fst . orError "findMin: empty set has no minimal element" . minView
findMax = fst . orError "findMax: empty set has no maximal element" . maxView

deleteMin, deleteMax :: IntSet -> IntSet
deleteMin set = maybe set snd (minView set)
deleteMax set = maybe set snd (maxView set)

minView, maxView :: IntSet -> Maybe (Key, IntSet)
minView set@(IntSet tree) = (\key -> (key, delete key set)) . uncurry lowest <$> Query.lookupMin tree
maxView set@(IntSet tree) = (\key -> (key, delete key set)) . uncurry highest <$> Query.lookupMax tree

deleteFindMin, deleteFindMax :: IntSet -> (Key, IntSet)
deleteFindMin = orError "deleteFindMin: empty set has no minimal element" . minView
deleteFindMax = orError "deleteFindMax: empty set has no maximal element" . maxView

-- Every element

map, mapMonotonic :: (Key -> Key) -> IntSet -> IntSet
map f = foldl' (\set key -> insert (f key) set) empty
mapMonotonic = map

fold, foldr, foldr' :: (Key -> b -> b) -> b -> IntSet -> b
fold = foldr
foldr f end (IntSet tree) = Query.foldrWithKey (ascending f) end tree
{-# INLINE foldr #-}
foldr' f end (IntSet tree) = Query.foldrWithKey' (\block bits total -> downwards (flip f) total block bits) end tree
{-# INLINE foldr' #-}

foldl, foldl' :: (b -> Key -> b) -> b -> IntSet -> b
foldl f start (IntSet tree) =
  Query.foldlWithKey (\before block bits -> descending (flip f) block bits before) start tree
{-# INLINE foldl #-}
foldl' f start (IntSet tree) = Query.foldlWithKey' (upwards f) start tree
{-# INLINE foldl' #-}

toAscList, toDescList, toList, elems :: IntSet -> [Key]
toAscList = foldr (:) []
toDescList = foldl (flip (:)) []
toList = toAscList
elems = toAscList

-- Debugging

showTree :: IntSet -> String
showTree = showTreeWith True False

showTreeWith :: Bool -> Bool -> IntSet -> String
showTreeWith hanging wide (IntSet tree) = drawBinary view hanging wide tree
  where
    view (Branch _ left right) = ("*", Just (left, right))
    view (Leaf block bits) = (" " ++ show (block * 64) ++ " + " ++ show (ascending (:) 0 bits []), Nothing)
    view Empty = ("|", Nothing)

instance Exts.IsList IntSet where
  type Item IntSet = Key
  fromList = fromList
  toList = toList
