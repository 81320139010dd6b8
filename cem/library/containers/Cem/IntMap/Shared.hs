{-# LANGUAGE TypeFamilies #-}

-- | The instances of IntMap, and all that Data.IntMap.Lazy and Data.IntMap.Strict export alike.
module Cem.IntMap.Shared (module Shared, keysSet, restrictKeys, withoutKeys, filterKeys) where

import Cem.Base (Semigroup (..), stimesIdempotentMonoid)
import Cem.Container
import Cem.IntMap.Query as Shared
import Cem.IntMap.Reshape as Shared hiding (renamedEntries)
import Cem.IntMap.Tree
import Cem.IntMap.Tree as Shared (IntMap, Key, splitLookup)
import qualified Cem.IsList as Exts
import Cem.Lifted
import Cem.Wrapper
import qualified Data.Foldable as Foldable
import Data.IntSet (IntSet)
import qualified Data.IntSet as IntSet
import Prelude hiding (foldl, foldr, null)

keysSet :: IntMap a -> IntSet
keysSet = foldlWithKey' (\set key _ -> IntSet.insert key set) IntSet.empty

filterKeys :: (Key -> Bool) -> IntMap a -> IntMap a
filterKeys keep = filterWithKey (\key _ -> keep key)

restrictKeys, withoutKeys :: IntMap a -> IntSet -> IntMap a
restrictKeys tree = intersection tree . unitMap
withoutKeys tree = difference tree . unitMap

unitMap :: IntSet -> IntMap ()
unitMap = IntSet.foldl' (\tree key -> insertWithKey Lazily (\_ _ _ -> ()) key () tree) Empty

instance Ord a => Ord (IntMap a) where
  compare a b = compare (toList a) (toList b)

instance Functor IntMap where
  fmap f = editLeaves (\key value -> Leaf key (f value))

instance Traversable IntMap where
  traverse f = traverseWithKey (const f)

instance Foldable IntMap where
  null = null
  length = size
  toList = elems
  foldMap f = foldMapWithKey (const f)
  minimum = extreme "minimum (for Data.IntMap)" min . elems
  maximum = extreme "maximum (for Data.IntMap)" max . elems
  foldl = foldl
  foldr = foldr
  foldl' = foldl'
  foldr' = foldr'

instance Semigroup (IntMap a) where
  (<>) = union
  stimes = stimesIdempotentMonoid

instance Monoid (IntMap a) where
  mempty = Empty
  mconcat = unions

instance Show a => Show (IntMap a) where
  showsPrec = showsWrapped "fromList" toList

instance Read a => Read (IntMap a) where
  readsPrec = readsWrapped "fromList" (fromListWithKey Lazily (\_ new _ -> new))

instance Eq1 IntMap where
  liftEq same a b = liftEq (liftEq same) (toList a) (toList b)

instance Ord1 IntMap where
  liftCompare order a b = liftCompare (liftCompare order) (toList a) (toList b)

instance Show1 IntMap where
  liftShowsPrec a as outer = showsUnaryWith (showsNested a as) "fromList" outer . toList

instance Read1 IntMap where
  liftReadPrec a as = readData (readUnaryWith (readNested a as) "fromList" (fromListWithKey Lazily (\_ new _ -> new)))

instance Exts.IsList (IntMap a) where
  type Item (IntMap a) = (Key, a)
  fromList = fromListWithKey Lazily (\_ new _ -> new)
  toList = toList
