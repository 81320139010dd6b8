-- | Order.
module Data.Ord (Ord (..), Ordering (..), comparing, Down (..), clamp) where

import Cem.Ix
import Cem.Order (comparing)
import Cem.Wrapper

{-# NEWER clamp #-}

-- | The nearest value within the bounds.
clamp :: Ord a => (a, a) -> a -> a
clamp (low, high) x = min high (max x low)

-- | The same values in the opposite order.
newtype Down a = Down {getDown :: a}
  deriving
    ( Eq, Ix, Num, Fractional, Floating, Real, RealFrac, RealFloat, Semigroup, Monoid, Functor, Foldable, Traversable
    )

instance Ord a => Ord (Down a) where
  compare (Down x) (Down y) = compare y x
  Down x < Down y = y < x
  Down x <= Down y = y <= x
  Down x > Down y = y > x
  Down x >= Down y = y >= x

instance Bounded a => Bounded (Down a) where
  minBound = Down maxBound
  maxBound = Down minBound

instance Show a => Show (Down a) where
  showsPrec = showsWrapped "Down" getDown

instance Read a => Read (Down a) where
  readsPrec = readsWrapped "Down" Down

instance Applicative Down where
  pure = Down
  Down f <*> Down x = Down (f x)

instance Monad Down where
  Down x >>= f = f x
