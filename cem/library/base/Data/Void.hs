-- | The type with no values.
module Data.Void (Void, absurd, vacuous) where

import Cem.Base (Semigroup (..))
import Cem.Exception (Exception)
import Cem.Ix

data Void

absurd :: Void -> a
absurd impossible = impossible `seq` errorWithoutStackTrace "absurd: a value of type Void"

vacuous :: Functor f => f Void -> f a
vacuous = fmap absurd

instance Eq Void where
  _ == _ = True

instance Ord Void where
  compare _ _ = EQ

instance Show Void where
  showsPrec _ = absurd

instance Read Void where
  readsPrec _ _ = []

instance Semigroup Void where
  (<>) = const
  stimes _ = id

instance Ix Void where
  range _ = []
  index _ = absurd
  inRange _ = absurd
  rangeSize _ = 0

instance Exception Void
