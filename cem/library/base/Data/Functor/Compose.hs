-- | One functor inside another.
module Data.Functor.Compose (Compose (..)) where

import Cem.Lifted
import Cem.Monad
import Cem.Wrapper
import Data.Functor.Contravariant

infixr 9 `Compose`

newtype Compose f g a = Compose {getCompose :: f (g a)}
  deriving (Functor, Foldable, Traversable)

deriving instance Eq (f (g a)) => Eq (Compose f g a)
deriving instance Ord (f (g a)) => Ord (Compose f g a)

instance Show (f (g a)) => Show (Compose f g a) where
  showsPrec = showsWrapped "Compose" getCompose

instance Read (f (g a)) => Read (Compose f g a) where
  readsPrec = readsWrapped "Compose" Compose

instance (Applicative f, Applicative g) => Applicative (Compose f g) where
  pure = Compose . pure . pure
  liftA2 f (Compose xs) (Compose ys) = Compose (liftA2 (liftA2 f) xs ys)

instance (Alternative f, Applicative g) => Alternative (Compose f g) where
  empty = Compose empty
  Compose xs <|> Compose ys = Compose (xs <|> ys)

instance (Functor f, Contravariant g) => Contravariant (Compose f g) where
  contramap f = Compose . fmap (contramap f) . getCompose

deriving instance Semigroup (f (g a)) => Semigroup (Compose f g a)
deriving instance Monoid (f (g a)) => Monoid (Compose f g a)

instance (Eq1 f, Eq1 g) => Eq1 (Compose f g) where
  liftEq same (Compose xs) = liftEq (liftEq same) xs . getCompose

instance (Ord1 f, Ord1 g) => Ord1 (Compose f g) where
  liftCompare order (Compose xs) = liftCompare (liftCompare order) xs . getCompose

instance (Show1 f, Show1 g) => Show1 (Compose f g) where
  liftShowsPrec one several outer = showsUnaryWith (showsNested one several) "Compose" outer . getCompose

instance (Read1 f, Read1 g) => Read1 (Compose f g) where
  liftReadPrec one several = readData (readUnaryWith (readNested one several) "Compose" Compose)
