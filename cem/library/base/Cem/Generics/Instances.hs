{-# LANGUAGE UndecidableInstances #-}

-- | The instances of the types that representations are made of.
module Cem.Generics.Instances () where

import Cem.Generics
import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Control.Monad.Zip
import Data.Bifoldable
import Data.Bifunctor
import Data.Bitraversable
import Data.Functor.Contravariant
import Data.Ix

deriving instance Ix Associativity
deriving instance Ix SourceUnpackedness
deriving instance Ix SourceStrictness
deriving instance Ix DecidedStrictness

-- V1

deriving instance Eq (V1 p)
deriving instance Ord (V1 p)
deriving instance Read (V1 p)
deriving instance Show (V1 p)
deriving instance Functor V1
deriving instance Foldable V1
deriving instance Traversable V1

instance Semigroup (V1 p) where
  v <> _ = v

instance Contravariant V1 where
  contramap _ v = case v of {}

-- U1. It has one value, so nothing looks at that.

deriving instance Read (U1 p)
deriving instance Show (U1 p)
deriving instance Foldable U1

instance Eq (U1 p) where _ == _ = True
instance Ord (U1 p) where compare _ _ = EQ
instance Semigroup (U1 p) where _ <> _ = U1
instance Monoid (U1 p) where mempty = U1
instance Functor U1 where fmap _ _ = U1
instance Traversable U1 where traverse _ _ = pure U1
instance Monad U1 where _ >>= _ = U1
instance MonadPlus U1
instance MonadZip U1 where mzipWith _ _ _ = U1
instance Contravariant U1 where contramap _ _ = U1

instance Applicative U1 where
  pure _ = U1
  _ <*> _ = U1

instance Alternative U1 where
  empty = U1
  _ <|> _ = U1

-- Par1

deriving instance Eq p => Eq (Par1 p)
deriving instance Ord p => Ord (Par1 p)
deriving instance Read p => Read (Par1 p)
deriving instance Show p => Show (Par1 p)
deriving instance Semigroup p => Semigroup (Par1 p)
deriving instance Monoid p => Monoid (Par1 p)
deriving instance Functor Par1
deriving instance Foldable Par1
deriving instance Traversable Par1

instance Applicative Par1 where
  pure = Par1
  Par1 f <*> x = f <$> x

instance Monad Par1 where Par1 x >>= f = f x
instance MonadFix Par1 where mfix f = fix (f . unPar1)
instance MonadZip Par1 where mzipWith = liftA2

-- K1

deriving instance Eq c => Eq (K1 i c p)
deriving instance Ord c => Ord (K1 i c p)
deriving instance Read c => Read (K1 i c p)
deriving instance Show c => Show (K1 i c p)
deriving instance Semigroup c => Semigroup (K1 i c p)
deriving instance Monoid c => Monoid (K1 i c p)
deriving instance Functor (K1 i c)
deriving instance Foldable (K1 i c)
deriving instance Traversable (K1 i c)

instance Monoid c => Applicative (K1 i c) where
  pure _ = K1 mempty
  K1 x <*> K1 y = K1 (x <> y)

instance Contravariant (K1 i c) where contramap _ (K1 x) = K1 x
instance Bifunctor (K1 i) where bimap f _ (K1 x) = K1 (f x)
instance Bifoldable (K1 i) where bifoldMap f _ (K1 x) = f x
instance Bitraversable (K1 i) where bitraverse f _ (K1 x) = K1 <$> f x

-- URec

deriving instance Eq (URec Int p)
deriving instance Ord (URec Int p)
deriving instance Show (URec Int p)
deriving instance Functor (URec Int)
deriving instance Foldable (URec Int)
deriving instance Traversable (URec Int)

-- Rec1 and M1

deriving instance Eq (f p) => Eq (Rec1 f p)
deriving instance Ord (f p) => Ord (Rec1 f p)
deriving instance Read (f p) => Read (Rec1 f p)
deriving instance Show (f p) => Show (Rec1 f p)
deriving instance Semigroup (f p) => Semigroup (Rec1 f p)
deriving instance Monoid (f p) => Monoid (Rec1 f p)
deriving instance Functor f => Functor (Rec1 f)
deriving instance Foldable f => Foldable (Rec1 f)
deriving instance Traversable f => Traversable (Rec1 f)
deriving instance Applicative f => Applicative (Rec1 f)
deriving instance Alternative f => Alternative (Rec1 f)
deriving instance Monad f => Monad (Rec1 f)
deriving instance MonadPlus f => MonadPlus (Rec1 f)
deriving instance MonadFix f => MonadFix (Rec1 f)
deriving instance MonadZip f => MonadZip (Rec1 f)
deriving instance Contravariant f => Contravariant (Rec1 f)

deriving instance Eq (f p) => Eq (M1 i c f p)
deriving instance Ord (f p) => Ord (M1 i c f p)
deriving instance Read (f p) => Read (M1 i c f p)
deriving instance Show (f p) => Show (M1 i c f p)
deriving instance Semigroup (f p) => Semigroup (M1 i c f p)
deriving instance Monoid (f p) => Monoid (M1 i c f p)
deriving instance Functor f => Functor (M1 i c f)
deriving instance Foldable f => Foldable (M1 i c f)
deriving instance Traversable f => Traversable (M1 i c f)
deriving instance Applicative f => Applicative (M1 i c f)
deriving instance Alternative f => Alternative (M1 i c f)
deriving instance Monad f => Monad (M1 i c f)
deriving instance MonadPlus f => MonadPlus (M1 i c f)
deriving instance MonadFix f => MonadFix (M1 i c f)
deriving instance MonadZip f => MonadZip (M1 i c f)
deriving instance Contravariant f => Contravariant (M1 i c f)

-- Sums

deriving instance (Eq (f p), Eq (g p)) => Eq ((f :+: g) p)
deriving instance (Ord (f p), Ord (g p)) => Ord ((f :+: g) p)
deriving instance (Read (f p), Read (g p)) => Read ((f :+: g) p)
deriving instance (Show (f p), Show (g p)) => Show ((f :+: g) p)
deriving instance (Functor f, Functor g) => Functor (f :+: g)
deriving instance (Foldable f, Foldable g) => Foldable (f :+: g)
deriving instance (Traversable f, Traversable g) => Traversable (f :+: g)

instance (Contravariant f, Contravariant g) => Contravariant (f :+: g) where
  contramap f (L1 x) = L1 (contramap f x)
  contramap f (R1 y) = R1 (contramap f y)

-- Products

deriving instance (Eq (f p), Eq (g p)) => Eq ((f :*: g) p)
deriving instance (Ord (f p), Ord (g p)) => Ord ((f :*: g) p)
deriving instance (Read (f p), Read (g p)) => Read ((f :*: g) p)
deriving instance (Show (f p), Show (g p)) => Show ((f :*: g) p)
deriving instance (Functor f, Functor g) => Functor (f :*: g)
deriving instance (Foldable f, Foldable g) => Foldable (f :*: g)
deriving instance (Traversable f, Traversable g) => Traversable (f :*: g)

leftPart :: (f :*: g) p -> f p
leftPart (x :*: _) = x

rightPart :: (f :*: g) p -> g p
rightPart (_ :*: y) = y

instance (Semigroup (f p), Semigroup (g p)) => Semigroup ((f :*: g) p) where
  (a :*: b) <> (c :*: d) = (a <> c) :*: (b <> d)

instance (Monoid (f p), Monoid (g p)) => Monoid ((f :*: g) p) where
  mempty = mempty :*: mempty

instance (Applicative f, Applicative g) => Applicative (f :*: g) where
  pure x = pure x :*: pure x
  liftA2 f (a :*: b) (c :*: d) = liftA2 f a c :*: liftA2 f b d

instance (Alternative f, Alternative g) => Alternative (f :*: g) where
  empty = empty :*: empty
  (a :*: b) <|> (c :*: d) = (a <|> c) :*: (b <|> d)

instance (Monad f, Monad g) => Monad (f :*: g) where
  (a :*: b) >>= next = (a >>= leftPart . next) :*: (b >>= rightPart . next)

instance (MonadPlus f, MonadPlus g) => MonadPlus (f :*: g)

instance (MonadFix f, MonadFix g) => MonadFix (f :*: g) where
  mfix f = mfix (leftPart . f) :*: mfix (rightPart . f)

instance (MonadZip f, MonadZip g) => MonadZip (f :*: g) where
  mzipWith f (a :*: b) (c :*: d) = mzipWith f a c :*: mzipWith f b d

instance (Contravariant f, Contravariant g) => Contravariant (f :*: g) where
  contramap f (a :*: b) = contramap f a :*: contramap f b

-- Compositions

deriving instance Eq (f (g p)) => Eq ((f :.: g) p)
deriving instance Ord (f (g p)) => Ord ((f :.: g) p)
deriving instance Read (f (g p)) => Read ((f :.: g) p)
deriving instance Show (f (g p)) => Show ((f :.: g) p)
deriving instance Semigroup (f (g p)) => Semigroup ((f :.: g) p)
deriving instance Monoid (f (g p)) => Monoid ((f :.: g) p)
deriving instance (Functor f, Functor g) => Functor (f :.: g)
deriving instance (Foldable f, Foldable g) => Foldable (f :.: g)
deriving instance (Traversable f, Traversable g) => Traversable (f :.: g)

instance (Applicative f, Applicative g) => Applicative (f :.: g) where
  pure = Comp1 . pure . pure
  liftA2 f (Comp1 x) (Comp1 y) = Comp1 (liftA2 (liftA2 f) x y)

instance (Alternative f, Applicative g) => Alternative (f :.: g) where
  empty = Comp1 empty
  Comp1 x <|> Comp1 y = Comp1 (x <|> y)

instance (Functor f, Contravariant g) => Contravariant (f :.: g) where
  contramap f = Comp1 . fmap (contramap f) . unComp1
