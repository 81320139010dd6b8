{-# LANGUAGE UndecidableInstances #-}

-- | A type as sums of products, so that one definition can serve every type that derives 'Generic'.
module GHC.Generics
  ( Generic (..), Generic1 (..), V1, U1 (..), Par1 (..), Rec1 (..), K1 (..), M1 (..), (:+:) (..), (:*:) (..),
    (:.:) (..), Rec0, R, D1, C1, S1, D, C, S, Datatype (..), Constructor (..), Selector (..), Fixity (..), FixityI (..),
    Associativity (..), prec, SourceUnpackedness (..), SourceStrictness (..), DecidedStrictness (..), Meta (..),
    URec (..), UInt, Generically (..), Generically1 (..)
  ) where

import Cem.Generics
import Cem.Generics.Instances ()
import Cem.Generics.Library ()
import Cem.Kind (Type)
import Control.Applicative

{-# NEWER Generically, Generically1 #-}

-- | Has the instances of the representation, for @deriving via@.
newtype Generically a = Generically a

instance (Generic a, Semigroup (Rep a ())) => Semigroup (Generically a) where
  Generically x <> Generically y = Generically (to (from x <> from y :: Rep a ()))

instance (Generic a, Monoid (Rep a ())) => Monoid (Generically a) where
  mempty = Generically (to (mempty :: Rep a ()))

newtype Generically1 (f :: k -> Type) a = Generically1 (f a)

instance (Generic1 f, Functor (Rep1 f)) => Functor (Generically1 f) where
  fmap f (Generically1 x) = Generically1 (to1 (f <$> from1 x))

instance (Generic1 f, Applicative (Rep1 f)) => Applicative (Generically1 f) where
  pure = Generically1 . to1 . pure
  liftA2 f (Generically1 x) (Generically1 y) = Generically1 (to1 (liftA2 f (from1 x) (from1 y)))

instance (Generic1 f, Alternative (Rep1 f)) => Alternative (Generically1 f) where
  empty = Generically1 (to1 empty)
  Generically1 x <|> Generically1 y = Generically1 (to1 (from1 x <|> from1 y))
