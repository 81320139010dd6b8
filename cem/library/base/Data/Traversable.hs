-- | Structures that can be walked with an effect at each element.
module Data.Traversable
  ( Traversable (..), for, forM, mapAccumL, mapAccumR, fmapDefault, foldMapDefault, mapAccumM, forAccumM
  ) where

import Cem.Accumulate
import Data.Functor.Const

{-# NEWER forAccumM, mapAccumM #-}

{-# INLINE for #-}
for :: (Traversable t, Applicative f) => t a -> (a -> f b) -> f (t b)
for xs f = traverse f xs

{-# INLINE forM #-}
forM :: (Traversable t, Monad m) => t a -> (a -> m b) -> m (t b)
forM xs f = mapM f xs

{-# INLINE mapAccumL #-}
{-# INLINE mapAccumR #-}
mapAccumL, mapAccumR :: Traversable t => (s -> a -> (s, b)) -> s -> t a -> (s, t b)
mapAccumL step start xs = forwards (traverse (\x -> Forwards (`step` x)) xs) start
mapAccumR step start xs = backwards (traverse (\x -> Backwards (`step` x)) xs) start

fmapDefault :: Traversable t => (a -> b) -> t a -> t b
fmapDefault f = snd . mapAccumL (\_ x -> ((), f x)) ()

foldMapDefault :: (Traversable t, Monoid m) => (a -> m) -> t a -> m
foldMapDefault f = getConst . traverse (Const . f)

mapAccumM :: (Monad m, Traversable t) => (s -> a -> m (s, b)) -> s -> t a -> m (s, t b)
mapAccumM step start xs = carrying (traverse (\x -> Carrying (`step` x)) xs) start

forAccumM :: (Monad m, Traversable t) => s -> t a -> (s -> a -> m (s, b)) -> m (s, t b)
forAccumM start xs step = mapAccumM step start xs
