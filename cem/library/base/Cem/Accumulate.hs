-- | The applicatives with which a traversal carries a state from element to element.
module Cem.Accumulate (Forwards (..), Backwards (..), Carrying (..)) where

import Cem.Monad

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

-- | From left to right, with an effect at each step.
newtype Carrying s m a = Carrying {carrying :: s -> m (s, a)}

instance Monad m => Functor (Carrying s m) where
  fmap f m = pure f <*> m

instance Monad m => Applicative (Carrying s m) where
  pure x = Carrying (return . (,x))
  liftA2 f m n = Carrying $ \start -> do
    (middle, a) <- carrying m start
    (end, b) <- carrying n middle
    return (end, f a b)
