{-# LANGUAGE TypeFamilies #-}

-- | Ordered sets. A set is a Map whose values are all (), so the two share their balancing and their algorithms.
module Data.Set (module Data.Set, Set) where

import Cem.Base (Semigroup (..), stimesIdempotentMonoid)
import Cem.Container
import qualified Cem.IsList as Exts
import Cem.Lifted
import qualified Cem.Map.Query as Query
import qualified Cem.Map.Reshape as Reshape
import Cem.Map.Tree (Edge (..), Map (..), Set (..))
import qualified Cem.Map.Tree as Tree
import Cem.Wrapper
import qualified Data.Foldable as Foldable
import Prelude hiding (drop, filter, foldl, foldr, map, null, splitAt, take)
import qualified Prelude

infixl 9 \\

instance Eq a => Eq (Set a) where
  a == b = size a == size b && toList a == toList b

instance Ord a => Ord (Set a) where
  compare a b = compare (toList a) (toList b)

instance Show a => Show (Set a) where
  showsPrec = showsWrapped "fromList" toList

instance (Ord a, Read a) => Read (Set a) where
  readsPrec = readsWrapped "fromList" fromList

instance Ord a => Semigroup (Set a) where
  (<>) = union
  stimes = stimesIdempotentMonoid

instance Ord a => Monoid (Set a) where
  mempty = empty
  mconcat = unions

instance Foldable Set where
  foldMap f (Set tree) = Query.foldMapWithKey (\x _ -> f x) tree
  foldr = foldr
  foldr' = foldr'
  foldl = foldl
  foldl' = foldl'
  minimum = findMin
  maximum = findMax
  length = size
  null = null
  toList = toList
  sum = foldl' (+) 0
  product = foldl' (*) 1

-- Building

empty :: Set a
empty = Set Tip

singleton :: a -> Set a
singleton x = Set (Tree.leaf x ())

fromList :: Ord a => [a] -> Set a
fromList = Set . Tree.fromListWithKey Lazily (\_ _ _ -> ()) . Prelude.map (,())

fromAscList, fromDescList :: Eq a => [a] -> Set a
fromAscList = fromDistinctAscList . dropRepeats
fromDescList = fromDistinctDescList . dropRepeats

fromDistinctAscList, fromDistinctDescList :: [a] -> Set a
fromDistinctAscList = Set . Tree.closeEdge . Foldable.foldl' (\edge !x -> Tree.extendEdge edge x ()) Top
fromDistinctDescList = fromDistinctAscList . reverse

insert, delete :: Ord a => a -> Set a -> Set a
insert x (Set tree) = Set (Tree.insertWithKey Lazily (\_ _ _ -> ()) x () tree)
delete x (Set tree) = Set (Reshape.delete x tree)

alterF :: (Ord a, Functor f) => (Bool -> f Bool) -> a -> Set a -> f (Set a)
alterF f x set = change <$> f present
  where
    present = member x set
    change wanted
      | wanted == present = set
      | wanted = insert x set
      | otherwise = delete x set

powerSet :: Set a -> Set (Set a)
powerSet = fromDistinctAscList . (empty :) . foldr extend []
  where
    -- From the non-empty subsets, in order, of the elements above x.
    extend x subsets = [Set (Tree.link x () Tip tree) | Set tree <- empty : subsets] ++ subsets

-- Queries

null :: Set a -> Bool
null (Set tree) = Query.null tree

size :: Set a -> Int
size (Set tree) = Tree.size tree

member, notMember :: Ord a => a -> Set a -> Bool
member x (Set tree) = Query.member x tree
notMember x = not . member x

lookupLT, lookupLE, lookupGT, lookupGE :: Ord a => a -> Set a -> Maybe a
lookupLT x (Set tree) = entryKey (Query.lookupLT x tree)
lookupLE x (Set tree) = entryKey (Query.lookupLE x tree)
lookupGT x (Set tree) = entryKey (Query.lookupGT x tree)
lookupGE x (Set tree) = entryKey (Query.lookupGE x tree)

isSubsetOf, isProperSubsetOf, disjoint :: Ord a => Set a -> Set a -> Bool
isSubsetOf (Set a) (Set b) = Query.isSubmapOfBy (\_ _ -> True) a b
isProperSubsetOf a b = size a < size b && isSubsetOf a b
disjoint (Set a) (Set b) = Query.disjoint a b

-- Two sets

union, difference, (\\), intersection :: Ord a => Set a -> Set a -> Set a
union (Set a) (Set b) = Set (Reshape.union a b)
difference (Set a) (Set b) = Set (Reshape.difference a b)
(\\) = difference
intersection (Set a) (Set b) = Set (Reshape.intersection a b)

unions :: (Foldable f, Ord a) => f (Set a) -> Set a
unions = Foldable.foldl' union empty

cartesianProduct :: Set a -> Set b -> Set (a, b)
cartesianProduct a b = fromDistinctAscList [(x, y) | x <- toList a, y <- toList b]

disjointUnion :: Set a -> Set b -> Set (Either a b)
disjointUnion (Set a) (Set b) = Set (Tree.append (Reshape.mapKeysMonotonic Left a) (Reshape.mapKeysMonotonic Right b))

-- Selecting and cutting

filter, takeWhileAntitone, dropWhileAntitone :: (a -> Bool) -> Set a -> Set a
filter keep (Set tree) = Set (Reshape.filterWithKey (\x _ -> keep x) tree)
takeWhileAntitone passes (Set tree) = Set (Reshape.takeWhileAntitone passes tree)
dropWhileAntitone passes (Set tree) = Set (Reshape.dropWhileAntitone passes tree)

partition, spanAntitone :: (a -> Bool) -> Set a -> (Set a, Set a)
partition keep (Set tree) = onBoth Set (Reshape.partitionWithKey (\x _ -> keep x) tree)
spanAntitone passes (Set tree) = onBoth Set (Reshape.spanAntitone passes tree)

split :: Ord a => a -> Set a -> (Set a, Set a)
split x (Set tree) = onBoth Set (Reshape.split x tree)

splitMember :: Ord a => a -> Set a -> (Set a, Bool, Set a)
splitMember x (Set tree) = case Tree.splitLookup x tree of
  (below, found, above) -> (Set below, found == Just (), Set above)

splitRoot :: Set a -> [Set a]
splitRoot (Set tree) = Set <$> Reshape.splitRoot tree

-- By position

lookupIndex :: Ord a => a -> Set a -> Maybe Int
lookupIndex x (Set tree) = Query.lookupIndex x tree

findIndex :: Ord a => a -> Set a -> Int
findIndex x = orError "Set.findIndex: element is not in the set" . lookupIndex x

elemAt :: Int -> Set a -> a
elemAt position (Set tree) = fst (orError "Set.elemAt: index out of range" (Query.lookupAt position tree))

deleteAt, take, drop :: Int -> Set a -> Set a
deleteAt position (Set tree) =
  Set (Reshape.updatePosition "Set.deleteAt: index out of range" (\_ _ -> Nothing) position tree)
take count (Set tree) = Set (Reshape.take count tree)
drop count (Set tree) = Set (Reshape.drop count tree)

splitAt :: Int -> Set a -> (Set a, Set a)
splitAt count (Set tree) = onBoth Set (Reshape.splitAt count tree)

lookupMin, lookupMax :: Set a -> Maybe a
lookupMin (Set tree) = Tree.withMin tree Nothing (\x _ -> Just x)
lookupMax (Set tree) = Tree.withMax tree Nothing (\x _ -> Just x)

findMin, findMax :: Set a -> a
findMin = orError "Set.findMin: empty set has no minimal element" . lookupMin
findMax = orError "Set.findMax: empty set has no maximal element" . lookupMax

deleteMin, deleteMax :: Set a -> Set a
deleteMin (Set tree) = Set (Tree.deleteMin tree)
deleteMax (Set tree) = Set (Tree.deleteMax tree)

minView, maxView :: Set a -> Maybe (a, Set a)
minView set = (,deleteMin set) <$> lookupMin set
maxView set = (,deleteMax set) <$> lookupMax set
{-# INLINE minView #-}
{-# INLINE maxView #-}

deleteFindMin, deleteFindMax :: Set a -> (a, Set a)
deleteFindMin = viewOrError "Set.deleteFindMin: can not return the minimal element of an empty set" minView
deleteFindMax = viewOrError "Set.deleteFindMax: can not return the maximal element of an empty set" maxView

-- Every element

map :: Ord b => (a -> b) -> Set a -> Set b
map f = fromList . Prelude.map f . toList

mapMonotonic :: (a -> b) -> Set a -> Set b
mapMonotonic f (Set tree) = Set (Reshape.mapKeysMonotonic f tree)

fold, foldr, foldr' :: (a -> b -> b) -> b -> Set a -> b
fold = foldr
foldr f end (Set tree) = Query.foldrWithKey (\x _ -> f x) end tree
foldr' f end (Set tree) = Query.foldrWithKey' (\x _ -> f x) end tree
{-# INLINE foldr #-}
{-# INLINE foldr' #-}

foldl, foldl' :: (b -> a -> b) -> b -> Set a -> b
foldl f start (Set tree) = Query.foldlWithKey (\before x _ -> f before x) start tree
foldl' f start (Set tree) = Query.foldlWithKey' (\before x _ -> f before x) start tree
{-# INLINE foldl #-}
{-# INLINE foldl' #-}

elems, toList, toAscList, toDescList :: Set a -> [a]
elems = toAscList
toList = toAscList
toAscList (Set tree) = Query.keys tree
toDescList = foldl (flip (:)) []

-- Debugging

valid :: Ord a => Set a -> Bool
valid (Set tree) = Query.valid tree

showTree :: Show a => Set a -> String
showTree = showTreeWith True False

showTreeWith :: Show a => Bool -> Bool -> Set a -> String
showTreeWith hanging wide (Set tree) = drawBinary view hanging wide tree
  where
    view Tip = ("|", Nothing)
    view (Bin count x _ left right) = (show x, if count == 1 then Nothing else Just (left, right))

instance Eq1 Set where
  liftEq same a b = size a == size b && liftEq same (toList a) (toList b)

instance Ord1 Set where
  liftCompare order a b = liftCompare order (toList a) (toList b)

instance Show1 Set where
  liftShowsPrec one several outer = showsUnaryWith (liftShowsPrec one several) "fromList" outer . toList

instance Ord a => Exts.IsList (Set a) where
  type Item (Set a) = a
  fromList = fromList
  toList = toList
