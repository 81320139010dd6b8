{-# LANGUAGE TypeFamilies #-}

-- | The instances of Map, and all that Data.Map.Lazy and Data.Map.Strict export alike.
module Cem.Map.Shared (module Shared, keysSet, restrictKeys, withoutKeys, filterKeys) where

import Cem.Base (Semigroup (..), stimesIdempotentMonoid)
import Cem.Container
import qualified Cem.IsList as Exts
import Cem.Lifted
import Cem.Map.Query as Shared hiding (firstWhere, lastWhere, lookupAt, rootEntry)
import Cem.Map.Reshape as Shared hiding (countPassing, renamedEntries, separate, updatePosition)
import Cem.Map.Tree
import Cem.Map.Tree as Shared (Map, deleteMax, deleteMin, size, splitLookup)
import Cem.Wrapper
import Data.Bifoldable (Bifoldable (bifoldMap))
import qualified Data.Foldable as Foldable
import Data.Set ()
import Prelude hiding (foldl, foldr, null)

keysSet :: Map k a -> Set k
keysSet = Set . mapWithKey Lazily (\_ _ -> ())

filterKeys :: (k -> Bool) -> Map k a -> Map k a
filterKeys keep = filterWithKey (\key _ -> keep key)

restrictKeys, withoutKeys :: Ord k => Map k a -> Set k -> Map k a
restrictKeys tree (Set wanted) = intersection tree wanted
withoutKeys tree (Set unwanted) = difference tree unwanted

instance (Eq k, Eq a) => Eq (Map k a) where
  a == b = size a == size b && toList a == toList b

instance (Ord k, Ord a) => Ord (Map k a) where
  compare a b = compare (toList a) (toList b)

instance (Show k, Show a) => Show (Map k a) where
  showsPrec = showsWrapped "fromList" toList

instance (Ord k, Read k, Read a) => Read (Map k a) where
  readsPrec = readsWrapped "fromList" (fromListWithKey Lazily (\_ new _ -> new))

instance Ord k => Semigroup (Map k a) where
  (<>) = union
  stimes = stimesIdempotentMonoid

instance Ord k => Monoid (Map k a) where
  mempty = Tip
  mconcat = unions

instance Functor (Map k) where
  fmap f = mapWithKey Lazily (const f)

instance Foldable (Map k) where
  foldMap f = foldMapWithKey (const f)
  foldr = foldr
  foldl = foldl
  foldr' = foldr'
  foldl' = foldl'
  toList = elems
  length = size
  null = null
  sum = foldl' (+) 0
  product = foldl' (*) 1
  minimum = extreme "minimum (for Data.Map)" min . elems
  maximum = extreme "maximum (for Data.Map)" max . elems

instance Traversable (Map k) where
  traverse f = traverseWithKey (const f)

instance Bifoldable Map where
  bifoldMap f g = foldMapWithKey (\key value -> f key <> g value)

instance Eq2 Map where
  liftEq2 onKeys onValues a b = size a == size b && liftEq (liftEq2 onKeys onValues) (toList a) (toList b)

instance Ord2 Map where
  liftCompare2 onKeys onValues a b = liftCompare (liftCompare2 onKeys onValues) (toList a) (toList b)

instance Show2 Map where
  liftShowsPrec2 k ks a as outer = showsUnaryWith (showsPairs k ks a as) "fromList" outer . toList

instance Eq k => Eq1 (Map k) where liftEq = liftEq2 (==)
instance Ord k => Ord1 (Map k) where liftCompare = liftCompare2 compare
instance Show k => Show1 (Map k) where liftShowsPrec = liftShowsPrec2 showsPrec showList

instance (Ord k, Read k) => Read1 (Map k) where
  liftReadPrec a as = readData (readUnaryWith (readNested a as) "fromList" (fromListWithKey Lazily (\_ new _ -> new)))

instance Ord k => Exts.IsList (Map k a) where
  type Item (Map k a) = (k, a)
  fromList = fromListWithKey Lazily (\_ new _ -> new)
  toList = toList
