-- | One functor or another.
module Data.Functor.Sum (Sum (..)) where

import Cem.Lifted
import Cem.Monad ((<|>))
import Data.Functor.Contravariant

data Sum f g a = InL (f a) | InR (g a)
  deriving (Functor, Foldable, Traversable)

deriving instance (Eq (f a), Eq (g a)) => Eq (Sum f g a)
deriving instance (Ord (f a), Ord (g a)) => Ord (Sum f g a)
deriving instance (Show (f a), Show (g a)) => Show (Sum f g a)
deriving instance (Read (f a), Read (g a)) => Read (Sum f g a)

instance (Contravariant f, Contravariant g) => Contravariant (Sum f g) where
  contramap f = either (InL . contramap f) (InR . contramap f) . asEither

instance (Eq1 f, Eq1 g) => Eq1 (Sum f g) where
  liftEq same x = liftEq2 (liftEq same) (liftEq same) (asEither x) . asEither

instance (Ord1 f, Ord1 g) => Ord1 (Sum f g) where
  liftCompare order x = liftCompare2 (liftCompare order) (liftCompare order) (asEither x) . asEither

instance (Show1 f, Show1 g) => Show1 (Sum f g) where
  liftShowsPrec one several outer (InL x) = showsUnaryWith (liftShowsPrec one several) "InL" outer x
  liftShowsPrec one several outer (InR x) = showsUnaryWith (liftShowsPrec one several) "InR" outer x

instance (Read1 f, Read1 g) => Read1 (Sum f g) where
  liftReadPrec one several = readData $
    readUnaryWith (liftReadPrec one several) "InL" InL <|> readUnaryWith (liftReadPrec one several) "InR" InR

asEither :: Sum f g a -> Either (f a) (g a)
asEither (InL x) = Left x
asEither (InR x) = Right x
