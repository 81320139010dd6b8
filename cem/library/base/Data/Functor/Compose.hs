-- | One functor inside another.
module Data.Functor.Compose (Compose (..)) where

import Cem.Monad
import Cem.Wrapper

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
