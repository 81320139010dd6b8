-- | Monoids, and wrappers that choose one for a type that has several.
module Data.Monoid
  ( Monoid (..), (<>), Dual (..), Endo (..), All (..), Any (..), Sum (..), Product (..), First (..), Last (..),
    Alt (..), Ap (..)
  ) where

import Cem.Monad
import Cem.Semigroup

newtype Dual a = Dual {getDual :: a}
  deriving (Eq, Ord, Bounded, Show, Read, Functor, Foldable, Traversable)

instance Semigroup a => Semigroup (Dual a) where
  Dual x <> Dual y = Dual (y <> x)
  stimes count (Dual x) = Dual (stimes count x)

instance Monoid a => Monoid (Dual a) where
  mempty = Dual mempty

instance Applicative Dual where
  pure = Dual
  (<*>) = ap

instance Monad Dual where
  Dual x >>= f = f x

newtype Endo a = Endo {appEndo :: a -> a}

instance Semigroup (Endo a) where
  Endo f <> Endo g = Endo (f . g)
  stimes = stimesMonoid

instance Monoid (Endo a) where
  mempty = Endo id

newtype All = All {getAll :: Bool}
  deriving (Eq, Ord, Bounded, Show, Read)

instance Semigroup All where
  All x <> All y = All (x && y)
  stimes = stimesIdempotentMonoid

instance Monoid All where
  mempty = All True

newtype Any = Any {getAny :: Bool}
  deriving (Eq, Ord, Bounded, Show, Read)

instance Semigroup Any where
  Any x <> Any y = Any (x || y)
  stimes = stimesIdempotentMonoid

instance Monoid Any where
  mempty = Any False

newtype Sum a = Sum {getSum :: a}
  deriving (Eq, Ord, Bounded, Show, Read, Num, Functor, Foldable, Traversable)

instance Num a => Semigroup (Sum a) where
  (<>) = (+)
  stimes count x = fromIntegral count * x

instance Num a => Monoid (Sum a) where
  mempty = 0

instance Applicative Sum where
  pure = Sum
  (<*>) = ap

instance Monad Sum where
  Sum x >>= f = f x

newtype Product a = Product {getProduct :: a}
  deriving (Eq, Ord, Bounded, Show, Read, Num, Functor, Foldable, Traversable)

instance Num a => Semigroup (Product a) where
  (<>) = (*)
  stimes count x = x ^ count

instance Num a => Monoid (Product a) where
  mempty = 1

instance Applicative Product where
  pure = Product
  (<*>) = ap

instance Monad Product where
  Product x >>= f = f x

newtype First a = First {getFirst :: Maybe a}
  deriving (Eq, Ord, Show, Read, Functor, Applicative, Monad, Foldable, Traversable)

instance Semigroup (First a) where
  First x <> First y = First (x <|> y)
  stimes = stimesIdempotentMonoid

instance Monoid (First a) where
  mempty = First Nothing

newtype Last a = Last {getLast :: Maybe a}
  deriving (Eq, Ord, Show, Read, Functor, Applicative, Monad, Foldable, Traversable)

instance Semigroup (Last a) where
  Last x <> Last y = Last (y <|> x)
  stimes = stimesIdempotentMonoid

instance Monoid (Last a) where
  mempty = Last Nothing

newtype Alt f a = Alt {getAlt :: f a}
  deriving (Functor, Applicative, Monad, Alternative, MonadPlus, Foldable, Traversable)

deriving instance Eq (f a) => Eq (Alt f a)
deriving instance Ord (f a) => Ord (Alt f a)
deriving instance Show (f a) => Show (Alt f a)
deriving instance Read (f a) => Read (Alt f a)
deriving instance Enum (f a) => Enum (Alt f a)
deriving instance Num (f a) => Num (Alt f a)

instance Alternative f => Semigroup (Alt f a) where
  (<>) = (<|>)
  stimes = stimesMonoid

instance Alternative f => Monoid (Alt f a) where
  mempty = empty

newtype Ap f a = Ap {getAp :: f a}
  deriving (Functor, Applicative, Monad, MonadFail, Alternative, MonadPlus, Foldable, Traversable)

deriving instance Eq (f a) => Eq (Ap f a)
deriving instance Ord (f a) => Ord (Ap f a)
deriving instance Show (f a) => Show (Ap f a)
deriving instance Read (f a) => Read (Ap f a)
deriving instance Enum (f a) => Enum (Ap f a)

instance (Applicative f, Semigroup a) => Semigroup (Ap f a) where
  (<>) = liftA2 (<>)

instance (Applicative f, Monoid a) => Monoid (Ap f a) where
  mempty = pure mempty

instance (Applicative f, Bounded a) => Bounded (Ap f a) where
  minBound = pure minBound
  maxBound = pure maxBound

instance (Applicative f, Num a) => Num (Ap f a) where
  (+) = liftA2 (+)
  (*) = liftA2 (*)
  negate = fmap negate
  abs = fmap abs
  signum = fmap signum
  fromInteger = pure . fromInteger
