-- | Structures that can be folded.
module Data.Foldable
  ( Foldable (..), foldrM, foldlM, traverse_, for_, sequenceA_, asum, mapM_, forM_, sequence_, msum, concat,
    concatMap, and, or, any, all, maximumBy, minimumBy, notElem, find
  ) where

import Cem.Base
import Cem.Foldable

{-# INLINE foldlM #-}
foldlM :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m b
foldlM step start xs = foldr (\x next -> primOneShot (\total -> step total x >>= next)) return xs start

foldrM :: (Foldable t, Monad m) => (a -> b -> m b) -> b -> t a -> m b
foldrM step end xs = foldl (\next x total -> step x total >>= next) return xs end

{-# INLINE traverse_ #-}
traverse_ :: (Foldable t, Applicative f) => (a -> f b) -> t a -> f ()
traverse_ f = foldr (\x later -> f x *> later) (pure ())

{-# INLINE for_ #-}
for_ :: (Foldable t, Applicative f) => t a -> (a -> f b) -> f ()
for_ xs f = traverse_ f xs

{-# INLINE forM_ #-}
forM_ :: (Foldable t, Monad m) => t a -> (a -> m b) -> m ()
forM_ xs f = mapM_ f xs

{-# INLINE sequenceA_ #-}
sequenceA_ :: (Foldable t, Applicative f) => t (f a) -> f ()
sequenceA_ = traverse_ id

{-# INLINE asum #-}
asum :: (Foldable t, Alternative f) => t (f a) -> f a
asum = foldr (<|>) empty

{-# INLINE msum #-}
msum :: (Foldable t, MonadPlus m) => t (m a) -> m a
msum = asum

{-# INLINE find #-}
find :: Foldable t => (a -> Bool) -> t a -> Maybe a
find test = foldr (\x later -> if test x then Just x else later) Nothing

-- | Among equals, the maximum is the last and the minimum is the first.
{-# INLINE maximumBy #-}
{-# INLINE minimumBy #-}
maximumBy, minimumBy :: Foldable t => (a -> a -> Ordering) -> t a -> a
maximumBy order = survivor "maximumBy" (\best x -> order best x == GT)
minimumBy order = survivor "minimumBy" (\best x -> order best x /= GT)

{-# INLINE survivor #-}
survivor :: Foldable t => String -> (a -> a -> Bool) -> t a -> a
survivor name stays items = case toList items of
  [] -> emptyStructureError name
  x : xs -> go x xs
  where
    go best [] = best
    go best (x : xs) = if stays best x then go best xs else go x xs
