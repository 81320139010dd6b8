-- | Structures that hold at least one element, and so can be folded with no start.
module Data.Foldable1
  ( Foldable1 (..), foldr1, foldr1', foldl1, foldl1', intercalate1, foldrM1, foldlM1, foldrMapM1, foldlMapM1, maximumBy,
    minimumBy
  ) where

import Cem.Basic (NonEmpty (..))
import Cem.Solo
import Data.Complex (Complex)
import Data.Foldable (foldlM, toList)
import qualified Data.Foldable as Foldable
import Data.Functor.Compose
import Data.Functor.Identity
import qualified Data.Functor.Product as Functor
import qualified Data.Functor.Sum as Functor
import qualified Data.List.NonEmpty as NonEmpty
import Data.Monoid (Alt (..), Ap (..))
import Data.Ord (Down)
import Data.Semigroup
import Prelude hiding (foldl1, foldr1, head, last, maximum, minimum)

-- | An instance defines 'foldMap1' or 'foldrMap1'.
class Foldable t => Foldable1 t where
  {-# MINIMAL foldMap1 | foldrMap1 #-}
  fold1 :: Semigroup m => t m -> m
  foldMap1, foldMap1' :: Semigroup m => (a -> m) -> t a -> m
  toNonEmpty :: t a -> NonEmpty a
  maximum, minimum :: Ord a => t a -> a
  head, last :: t a -> a
  foldrMap1, foldrMap1' :: (a -> b) -> (a -> b -> b) -> t a -> b
  foldlMap1, foldlMap1' :: (a -> b) -> (b -> a -> b) -> t a -> b
  fold1 = foldMap1 id
  foldMap1 f = foldrMap1 f ((<>) . f)
  foldMap1' f = foldlMap1' f (\total x -> total <> f x)
  toNonEmpty = foldrMap1 (:| []) NonEmpty.cons
  maximum = foldl1' max
  minimum = foldl1' min
  head = getFirst . foldMap1 First
  last = getLast . foldMap1 Last
  foldrMap1 end step xs = case foldMap1 (\x -> Steps (maybe (end x) (step x))) xs of Steps steps -> steps Nothing
  foldrMap1' end step = foldlMap1' end (flip step) . NonEmpty.reverse . toNonEmpty
  foldlMap1 start step xs = case toNonEmpty xs of x :| rest -> foldl step (start x) rest
  foldlMap1' start step xs = case toNonEmpty xs of x :| rest -> foldl' step (start x) rest

-- | Some steps of a fold from the right. They are given the result for the later elements, if there are any.
newtype Steps b = Steps (Maybe b -> b)

instance Semigroup (Steps b) where
  Steps earlier <> Steps later = Steps (earlier . Just . later)

foldr1, foldr1', foldl1, foldl1' :: Foldable1 t => (a -> a -> a) -> t a -> a
foldr1 = foldrMap1 id
foldr1' = foldrMap1' id
foldl1 = foldlMap1 id
foldl1' = foldlMap1' id

intercalate1 :: (Foldable1 t, Semigroup m) => m -> t m -> m
intercalate1 separator = foldr1 (\x later -> x <> separator <> later)

foldrM1, foldlM1 :: (Foldable1 t, Monad m) => (a -> a -> m a) -> t a -> m a
foldrM1 = foldrMapM1 return
foldlM1 = foldlMapM1 return

foldrMapM1 :: (Foldable1 t, Monad m) => (a -> m b) -> (a -> b -> m b) -> t a -> m b
foldrMapM1 end step = foldrMap1 end (\x later -> later >>= step x)

foldlMapM1 :: (Foldable1 t, Monad m) => (a -> m b) -> (b -> a -> m b) -> t a -> m b
foldlMapM1 start step xs = case toNonEmpty xs of x :| rest -> start x >>= \total -> foldlM step total rest

maximumBy, minimumBy :: Foldable1 t => (a -> a -> Ordering) -> t a -> a
maximumBy order = Foldable.maximumBy order . toNonEmpty
minimumBy order = Foldable.minimumBy order . toNonEmpty

-- | For the types whose Foldable always finds an element.
overElements :: (Foldable t, Semigroup m) => (a -> m) -> t a -> m
overElements f = Foldable.foldr1 (<>) . map f . toList

instance Foldable1 NonEmpty where
  foldMap1 = overElements
  toNonEmpty = id
  head = NonEmpty.head

instance Foldable1 Identity where foldMap1 = overElements
instance Foldable1 Solo where foldMap1 = overElements
instance Foldable1 Down where foldMap1 = overElements
instance Foldable1 Complex where foldMap1 = overElements
instance Foldable1 Dual where foldMap1 = overElements
instance Foldable1 Sum where foldMap1 = overElements
instance Foldable1 Product where foldMap1 = overElements
instance Foldable1 Min where foldMap1 = overElements
instance Foldable1 Max where foldMap1 = overElements
instance Foldable1 First where foldMap1 = overElements
instance Foldable1 Last where foldMap1 = overElements
instance Foldable1 ((,) a) where foldMap1 = overElements
instance Foldable1 f => Foldable1 (Alt f) where foldMap1 f = foldMap1 f . getAlt
instance Foldable1 f => Foldable1 (Ap f) where foldMap1 f = foldMap1 f . getAp

instance (Foldable1 f, Foldable1 g) => Foldable1 (Compose f g) where
  foldMap1 f = foldMap1 (foldMap1 f) . getCompose

instance (Foldable1 f, Foldable1 g) => Foldable1 (Functor.Product f g) where
  foldMap1 f (Functor.Pair a b) = foldMap1 f a <> foldMap1 f b

instance (Foldable1 f, Foldable1 g) => Foldable1 (Functor.Sum f g) where
  foldMap1 f (Functor.InL xs) = foldMap1 f xs
  foldMap1 f (Functor.InR xs) = foldMap1 f xs
