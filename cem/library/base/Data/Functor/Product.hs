-- | Two functors side by side.
module Data.Functor.Product (Product (..)) where

import Cem.Lifted
import Cem.Monad
import Control.Monad.Fix
import Control.Monad.Zip
import Data.Functor.Contravariant

data Product f g a = Pair (f a) (g a)
  deriving (Functor, Foldable, Traversable)

deriving instance (Eq (f a), Eq (g a)) => Eq (Product f g a)
deriving instance (Ord (f a), Ord (g a)) => Ord (Product f g a)
deriving instance (Show (f a), Show (g a)) => Show (Product f g a)
deriving instance (Read (f a), Read (g a)) => Read (Product f g a)

instance (Applicative f, Applicative g) => Applicative (Product f g) where
  pure x = Pair (pure x) (pure x)
  liftA2 f (Pair a b) (Pair a' b') = Pair (liftA2 f a a') (liftA2 f b b')

instance (Alternative f, Alternative g) => Alternative (Product f g) where
  empty = Pair empty empty
  Pair a b <|> Pair a' b' = Pair (a <|> a') (b <|> b')

instance (Monad f, Monad g) => Monad (Product f g) where
  Pair a b >>= next = Pair (a >>= leftOf . next) (b >>= rightOf . next)

instance (MonadPlus f, MonadPlus g) => MonadPlus (Product f g)

instance (MonadFix f, MonadFix g) => MonadFix (Product f g) where
  mfix f = Pair (mfix (leftOf . f)) (mfix (rightOf . f))

instance (MonadZip f, MonadZip g) => MonadZip (Product f g) where
  mzipWith f (Pair a b) (Pair a' b') = Pair (mzipWith f a a') (mzipWith f b b')

instance (Contravariant f, Contravariant g) => Contravariant (Product f g) where
  contramap f (Pair a b) = Pair (contramap f a) (contramap f b)

instance (Semigroup (f a), Semigroup (g a)) => Semigroup (Product f g a) where
  Pair a b <> Pair a' b' = Pair (a <> a') (b <> b')

instance (Monoid (f a), Monoid (g a)) => Monoid (Product f g a) where
  mempty = Pair mempty mempty

instance (Eq1 f, Eq1 g) => Eq1 (Product f g) where
  liftEq same (Pair a b) (Pair a' b') = liftEq same a a' && liftEq same b b'

instance (Ord1 f, Ord1 g) => Ord1 (Product f g) where
  liftCompare order (Pair a b) (Pair a' b') = liftCompare order a a' <> liftCompare order b b'

instance (Show1 f, Show1 g) => Show1 (Product f g) where
  liftShowsPrec one several outer (Pair a b) =
    showsBinaryWith (liftShowsPrec one several) (liftShowsPrec one several) "Pair" outer a b

instance (Read1 f, Read1 g) => Read1 (Product f g) where
  liftReadPrec one several = readData (readBinaryWith (liftReadPrec one several) (liftReadPrec one several) "Pair" Pair)

leftOf :: Product f g a -> f a
leftOf (Pair left _) = left

rightOf :: Product f g a -> g a
rightOf (Pair _ right) = right
