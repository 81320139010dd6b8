-- | Actions whose effects cannot be seen from outside.
module Cem.ST where

import Cem.Base
import Cem.Mutable
import Prelude ()

newtype ST s a = ST (IO a)

data RealWorld

unsafeSTToIO :: ST s a -> IO a
unsafeSTToIO (ST action) = action

unsafeIOToST :: IO a -> ST s a
unsafeIOToST = ST

stToIO :: ST RealWorld a -> IO a
stToIO = unsafeSTToIO

{-# INLINE runST #-}
runST :: (forall s. ST s a) -> a
runST action = primRun (unsafeSTToIO action)

fixST :: (a -> ST s a) -> ST s a
fixST f = ST (fixIO (unsafeSTToIO . f))

instance Functor (ST s) where
  {-# INLINE fmap #-}
  fmap = liftM

instance Applicative (ST s) where
  pure x = ST (primReturn x)
  {-# INLINE (<*>) #-}
  (<*>) = ap
  {-# INLINE liftA2 #-}
  liftA2 = liftM2
  {-# INLINE (*>) #-}
  (*>) = (>>)

instance Monad (ST s) where
  {-# INLINE (>>=) #-}
  ST action >>= next = ST (primBind action (\x -> unsafeSTToIO (next x)))

instance MonadFail (ST s) where
  fail = error

instance Semigroup a => Semigroup (ST s a) where
  (<>) = liftA2 (<>)

instance Monoid a => Monoid (ST s a) where
  mempty = pure mempty
