-- | Structures that can be walked with an effect at each element of either of their last two parameters.
module Data.Bitraversable where

import Cem.Accumulate
import Control.Applicative
import Data.Bifoldable
import Data.Bifunctor
import Data.Functor.Identity

{-# NEWER bimapAccumL, bimapAccumR, firstA, secondA #-}

class (Bifunctor p, Bifoldable p) => Bitraversable p where
  bitraverse :: Applicative f => (a -> f c) -> (b -> f d) -> p a b -> f (p c d)

instance Bitraversable Either where
  bitraverse f g = either (fmap Left . f) (fmap Right . g)

instance Bitraversable Const where
  bitraverse f _ = fmap Const . f . getConst

instance Bitraversable (,) where
  bitraverse f g pair = (,) <$> f (fst pair) <*> g (snd pair)

instance Bitraversable ((,,) x) where
  bitraverse f g ~(x, a, b) = (x,,) <$> f a <*> g b

instance Bitraversable ((,,,) x y) where
  bitraverse f g ~(x, y, a, b) = (x, y,,) <$> f a <*> g b

instance Bitraversable ((,,,,) x y z) where
  bitraverse f g ~(x, y, z, a, b) = (x, y, z,,) <$> f a <*> g b

instance Bitraversable ((,,,,,) x y z w) where
  bitraverse f g ~(x, y, z, w, a, b) = (x, y, z, w,,) <$> f a <*> g b

instance Bitraversable ((,,,,,,) x y z w v) where
  bitraverse f g ~(x, y, z, w, v, a, b) = (x, y, z, w, v,,) <$> f a <*> g b

bimapM :: (Bitraversable p, Applicative f) => (a -> f c) -> (b -> f d) -> p a b -> f (p c d)
bimapM = bitraverse

bifor, biforM :: (Bitraversable p, Applicative f) => p a b -> (a -> f c) -> (b -> f d) -> f (p c d)
bifor both f g = bitraverse f g both
biforM = bifor

bisequence, bisequenceA :: (Bitraversable p, Applicative f) => p (f a) (f b) -> f (p a b)
bisequence = bitraverse id id
bisequenceA = bisequence

bimapDefault :: Bitraversable p => (a -> c) -> (b -> d) -> p a b -> p c d
bimapDefault f g = runIdentity . bitraverse (pure . f) (pure . g)

bifoldMapDefault :: (Bitraversable p, Monoid m) => (a -> m) -> (b -> m) -> p a b -> m
bifoldMapDefault f g = getConst . bitraverse (Const . f) (Const . g)

firstA :: (Bitraversable p, Applicative f) => (a -> f c) -> p a b -> f (p c b)
firstA f = bitraverse f pure

secondA :: (Bitraversable p, Applicative f) => (b -> f c) -> p a b -> f (p a c)
secondA = bitraverse pure

bimapAccumL, bimapAccumR :: Bitraversable p => (s -> a -> (s, c)) -> (s -> b -> (s, d)) -> s -> p a b -> (s, p c d)
bimapAccumL f g start both = forwards (bitraverse (Forwards . flip f) (Forwards . flip g) both) start
bimapAccumR f g start both = backwards (bitraverse (Backwards . flip f) (Backwards . flip g) both) start
