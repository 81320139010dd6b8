{-# LANGUAGE PatternSynonyms #-}

-- | The tuple of one component.
module Cem.Solo (Solo (.., Solo), getSolo) where

import Cem.Ix
import Cem.Monad (ap)

-- | Unlike a newtype, it can be evaluated without evaluating what it holds.
data Solo a = MkSolo a
  deriving (Eq, Ord, Bounded, Ix, Show, Read, Functor, Foldable, Traversable)

-- | The constructor's name before GHC 9.6.
pattern Solo :: a -> Solo a
pattern Solo x = MkSolo x

{-# COMPLETE Solo #-}

getSolo :: Solo a -> a
getSolo (MkSolo x) = x

instance Applicative Solo where
  pure = MkSolo
  (<*>) = ap

instance Monad Solo where
  MkSolo x >>= f = f x

instance Semigroup a => Semigroup (Solo a) where
  MkSolo x <> MkSolo y = MkSolo (x <> y)

instance Monoid a => Monoid (Solo a) where
  mempty = MkSolo mempty

instance Enum a => Enum (Solo a) where
  succ = fmap succ
  pred = fmap pred
  toEnum = MkSolo . toEnum
  fromEnum = fromEnum . getSolo
  enumFrom = traverse enumFrom
  enumFromThen (MkSolo x) = traverse (enumFromThen x)
  enumFromTo (MkSolo x) = traverse (enumFromTo x)
  enumFromThenTo (MkSolo x) (MkSolo y) = traverse (enumFromThenTo x y)
