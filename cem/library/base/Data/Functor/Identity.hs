-- | The functor that adds nothing.
module Data.Functor.Identity (Identity (..)) where

import Cem.Ix
import Cem.Wrapper

newtype Identity a = Identity {runIdentity :: a}
  deriving
    ( Eq, Ord, Bounded, Ix, Enum, Num, Real, Integral, Fractional, Floating, RealFrac, RealFloat, Semigroup, Monoid,
      Functor, Foldable, Traversable
    )

instance Show a => Show (Identity a) where
  showsPrec = showsWrapped "Identity" runIdentity

instance Read a => Read (Identity a) where
  readsPrec = readsWrapped "Identity" Identity

instance Applicative Identity where
  pure = Identity
  Identity f <*> Identity x = Identity (f x)
  _ *> second = second

instance Monad Identity where
  Identity x >>= f = f x
