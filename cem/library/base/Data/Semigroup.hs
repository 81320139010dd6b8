-- | Semigroups, and wrappers that choose one.
module Data.Semigroup
  ( module Data.Semigroup, Semigroup (..), stimesIdempotent, stimesIdempotentMonoid, stimesMonoid, All (..), Any (..),
    Dual (..), Endo (..), Product (..), Sum (..)
  ) where

import Cem.Base (Semigroup (..), stimesIdempotent, stimesIdempotentMonoid, stimesMonoid)
import Control.Applicative (Alternative)
import Control.Monad (MonadPlus, ap)
import Control.Monad.Fix
import Data.Bifoldable
import Data.Bifunctor
import Data.Bitraversable
import Data.Monoid (All (..), Any (..), Dual (..), Endo (..), Product (..), Sum (..))

newtype Min a = Min {getMin :: a}
  deriving (Eq, Ord, Show, Read, Bounded, Enum, Num, Functor, Foldable, Traversable)

newtype Max a = Max {getMax :: a}
  deriving (Eq, Ord, Show, Read, Bounded, Enum, Num, Functor, Foldable, Traversable)

instance Ord a => Semigroup (Min a) where
  Min a <> Min b = Min (min a b)
  stimes = stimesIdempotent

instance (Ord a, Bounded a) => Monoid (Min a) where
  mempty = maxBound

instance Ord a => Semigroup (Max a) where
  Max a <> Max b = Max (max a b)
  stimes = stimesIdempotent

instance (Ord a, Bounded a) => Monoid (Max a) where
  mempty = minBound

newtype First a = First {getFirst :: a}
  deriving (Eq, Ord, Show, Read, Bounded, Enum, Functor, Foldable, Traversable)

newtype Last a = Last {getLast :: a}
  deriving (Eq, Ord, Show, Read, Bounded, Enum, Functor, Foldable, Traversable)

instance Semigroup (First a) where
  a <> _ = a
  stimes = stimesIdempotent

instance Semigroup (Last a) where
  _ <> b = b
  stimes = stimesIdempotent

-- As monads, all four are the identity.

instance Applicative Min where pure = Min; (<*>) = ap
instance Applicative Max where pure = Max; (<*>) = ap
instance Applicative First where pure = First; (<*>) = ap
instance Applicative Last where pure = Last; (<*>) = ap

instance Monad Min where Min a >>= next = next a
instance Monad Max where Max a >>= next = next a
instance Monad First where First a >>= next = next a
instance Monad Last where Last a >>= next = next a
instance MonadFix Min where mfix f = fix (f . getMin)
instance MonadFix Max where mfix f = fix (f . getMax)
instance MonadFix First where mfix f = fix (f . getFirst)
instance MonadFix Last where mfix f = fix (f . getLast)

-- | A value that is compared by its first part alone. Of two that tie, both 'min' and 'max' give the first.
data Arg a b = Arg a b
  deriving (Show, Read, Functor, Foldable, Traversable)

type ArgMin a b = Min (Arg a b)

type ArgMax a b = Max (Arg a b)

instance Eq a => Eq (Arg a b) where
  Arg a _ == Arg b _ = a == b

instance Ord a => Ord (Arg a b) where
  compare (Arg a _) (Arg b _) = compare a b
  max x y = if x >= y then x else y

instance Bifunctor Arg where
  bimap f g (Arg a b) = Arg (f a) (g b)

instance Bifoldable Arg where
  bifoldMap f g (Arg a b) = f a <> g b

instance Bitraversable Arg where
  bitraverse f g (Arg a b) = Arg <$> f a <*> g b

newtype WrappedMonoid m = WrapMonoid {unwrapMonoid :: m}
  deriving (Eq, Ord, Show, Read, Bounded, Enum, Semigroup, Monoid)

newtype Option a = Option {getOption :: Maybe a}
  deriving (Eq, Ord, Show, Read, Functor, Foldable, Traversable)

deriving instance Applicative Option
deriving instance Alternative Option
deriving instance Monad Option
deriving instance MonadPlus Option
deriving instance MonadFix Option
deriving instance Semigroup a => Semigroup (Option a)
deriving instance Semigroup a => Monoid (Option a)

option :: b -> (a -> b) -> Option a -> b
option none some = maybe none some . getOption

cycle1 :: Semigroup m => m -> m
cycle1 x = let repeated = x <> repeated in repeated

diff :: Semigroup m => m -> Endo m
diff x = Endo (x <>)

mtimesDefault :: (Integral b, Monoid a) => b -> a -> a
mtimesDefault count x
  | count < 0 = errorWithoutStackTrace "stimes: positive multiplier expected"
  | otherwise = stimesMonoid count x
