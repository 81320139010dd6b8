-- | Two functors side by side.
module Data.Functor.Product (Product (..)) where

import Cem.Monad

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
  Pair a b >>= next = Pair (a >>= (\(Pair left _) -> left) . next) (b >>= (\(Pair _ right) -> right) . next)

instance (MonadPlus f, MonadPlus g) => MonadPlus (Product f g)
