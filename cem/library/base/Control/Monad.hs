-- | Monads, and loops in them.
module Control.Monad
  ( Functor (..), Monad (..), MonadFail (..), MonadPlus (..), mapM, mapM_, forM, forM_, sequence, sequence_, (=<<),
    (>=>), (<=<), forever, void, join, msum, mfilter, filterM, mapAndUnzipM, zipWithM, zipWithM_, foldM, foldM_,
    replicateM, replicateM_, guard, when, unless, liftM, liftM2, liftM3, liftM4, liftM5, ap, (<$>), (<$!>)
  ) where

import Cem.Monad
import Data.Foldable (foldlM, forM_, msum)
import Data.Traversable (forM)

infixl 4 <$!>
infixr 1 >=>, <=<

(>=>) :: Monad m => (a -> m b) -> (b -> m c) -> a -> m c
f >=> g = \x -> f x >>= g

(<=<) :: Monad m => (b -> m c) -> (a -> m b) -> a -> m c
g <=< f = f >=> g

(<$!>) :: Monad m => (a -> b) -> m a -> m b
f <$!> m = m >>= \x -> return $! f x

join :: Monad m => m (m a) -> m a
join m = m >>= id

guard :: Alternative f => Bool -> f ()
guard condition = if condition then pure () else empty

mfilter :: MonadPlus m => (a -> Bool) -> m a -> m a
mfilter keep m = m >>= \x -> if keep x then return x else mzero

{-# INLINE forever #-}
forever :: Applicative f => f a -> f b
forever action = let loop = action *> loop in loop

{-# INLINE filterM #-}
filterM :: Applicative f => (a -> f Bool) -> [a] -> f [a]
filterM test = foldr (\x -> liftA2 (\keep -> if keep then (x :) else id) (test x)) (pure [])

mapAndUnzipM :: Applicative f => (a -> f (b, c)) -> [a] -> f ([b], [c])
mapAndUnzipM f xs = unzip <$> traverse f xs

{-# INLINE zipWithM #-}
zipWithM :: Applicative f => (a -> b -> f c) -> [a] -> [b] -> f [c]
zipWithM f = go
  where
    go (x : xs) (y : ys) = liftA2 (:) (f x y) (go xs ys)
    go _ _ = pure []

{-# INLINE zipWithM_ #-}
zipWithM_ :: Applicative f => (a -> b -> f c) -> [a] -> [b] -> f ()
zipWithM_ f = go
  where
    go (x : xs) (y : ys) = f x y *> go xs ys
    go _ _ = pure ()

{-# INLINE foldM #-}
foldM :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m b
foldM = foldlM

{-# INLINE foldM_ #-}
foldM_ :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m ()
foldM_ step start xs = void (foldlM step start xs)

{-# INLINE replicateM #-}
replicateM :: Applicative f => Int -> f a -> f [a]
replicateM count action = go count
  where
    go n = if n <= 0 then pure [] else liftA2 (:) action (go (n - 1))

{-# INLINE replicateM_ #-}
replicateM_ :: Applicative f => Int -> f a -> f ()
replicateM_ count action = go count
  where
    go n = if n <= 0 then pure () else action *> go (n - 1)

liftM3 :: Monad m => (a -> b -> c -> d) -> m a -> m b -> m c -> m d
liftM3 f a b c = a >>= \x -> liftM2 (f x) b c

liftM4 :: Monad m => (a -> b -> c -> d -> e) -> m a -> m b -> m c -> m d -> m e
liftM4 f a b c d = a >>= \x -> liftM3 (f x) b c d

liftM5 :: Monad m => (a -> b -> c -> d -> e -> f) -> m a -> m b -> m c -> m d -> m e -> m f
liftM5 f a b c d e = a >>= \x -> liftM4 (f x) b c d e
