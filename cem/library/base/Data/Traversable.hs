-- | Structures that can be walked with an effect at each element.
module Data.Traversable (Traversable (..), for, forM, mapAccumL, mapAccumR, fmapDefault, foldMapDefault) where

import Cem.Monad
import Data.Functor.Const

{-# INLINE for #-}
for :: (Traversable t, Applicative f) => t a -> (a -> f b) -> f (t b)
for xs f = traverse f xs

{-# INLINE forM #-}
forM :: (Traversable t, Monad m) => t a -> (a -> m b) -> m (t b)
forM xs f = mapM f xs

-- | A state that is passed lazily from left to right, or from right to left.
newtype Forwards s a = Forwards {forwards :: s -> (s, a)}

newtype Backwards s a = Backwards {backwards :: s -> (s, a)}

{-# INLINE inTurn #-}
inTurn :: (a -> b -> c) -> (s -> (s, a)) -> (s -> (s, b)) -> s -> (s, c)
inTurn f first second start = let (middle, a) = first start; (end, b) = second middle in (end, f a b)

instance Functor (Forwards s) where
  fmap f m = pure f <*> m

instance Applicative (Forwards s) where
  pure x = Forwards (, x)
  {-# INLINE liftA2 #-}
  liftA2 f m n = Forwards (inTurn f (forwards m) (forwards n))

instance Functor (Backwards s) where
  fmap f m = pure f <*> m

instance Applicative (Backwards s) where
  pure x = Backwards (, x)
  {-# INLINE liftA2 #-}
  liftA2 f m n = Backwards (inTurn (flip f) (backwards n) (backwards m))

{-# INLINE mapAccumL #-}
{-# INLINE mapAccumR #-}
mapAccumL, mapAccumR :: Traversable t => (s -> a -> (s, b)) -> s -> t a -> (s, t b)
mapAccumL step start xs = forwards (traverse (\x -> Forwards (`step` x)) xs) start
mapAccumR step start xs = backwards (traverse (\x -> Backwards (`step` x)) xs) start

fmapDefault :: Traversable t => (a -> b) -> t a -> t b
fmapDefault f = snd . mapAccumL (\_ x -> ((), f x)) ()

foldMapDefault :: (Traversable t, Monoid m) => (a -> m) -> t a -> m
foldMapDefault f = getConst . traverse (Const . f)
