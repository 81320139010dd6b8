-- | The functor that holds no value of its parameter.
module Data.Functor.Const (Const (..)) where

import Cem.Ix
import Cem.Wrapper

newtype Const a b = Const {getConst :: a}
  deriving
    (Eq, Ord, Bounded, Ix, Enum, Num, Real, Integral, Fractional, Floating, RealFrac, RealFloat, Semigroup, Monoid)

instance Show a => Show (Const a b) where
  showsPrec = showsWrapped "Const" getConst

instance Read a => Read (Const a b) where
  readsPrec = readsWrapped "Const" Const

instance Functor (Const a) where
  fmap _ (Const x) = Const x

instance Foldable (Const a) where
  foldMap _ _ = mempty

instance Traversable (Const a) where
  traverse _ (Const x) = pure (Const x)

instance Monoid a => Applicative (Const a) where
  pure _ = Const mempty
  Const x <*> Const y = Const (x `mappend` y)
