-- | The instances of Map, and all that Data.Map.Lazy and Data.Map.Strict export alike.
module Cem.Map.Shared (module Shared, keysSet, restrictKeys, withoutKeys) where

import Cem.Base (Semigroup (..), stimesIdempotentMonoid)
import Cem.Container
import Cem.Map.Query as Shared hiding (firstWhere, lastWhere, lookupAt, rootEntry)
import Cem.Map.Reshape as Shared hiding (countPassing, renamedEntries, separate, updatePosition)
import Cem.Map.Tree
import Cem.Map.Tree as Shared (Map, deleteMax, deleteMin, size, splitLookup)
import Cem.Wrapper
import qualified Data.Foldable as Foldable
import Data.Set ()
import Prelude hiding (foldl, foldr, null)

keysSet :: Map k a -> Set k
keysSet = Set . mapWithKey Lazily (\_ _ -> ())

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
