-- | The transformer that gives each action the rest of the computation, as a function.
module Control.Monad.Trans.Cont where

import Cem.Transformer

newtype ContT r m a = ContT {runContT :: (a -> m r) -> m r}

type Cont r = ContT r Identity

instance Functor (ContT r m) where
  fmap f = withContT (. f)
  {-# INLINE fmap #-}

instance Applicative (ContT r m) where
  pure a = ContT ($ a)
  {-# INLINE pure #-}
  (<*>) = ap
  {-# INLINE (<*>) #-}
  (*>) = (>>)
  {-# INLINE (*>) #-}

instance Monad (ContT r m) where
  action >>= next = withContT (\rest a -> runContT (next a) rest) action
  {-# INLINE (>>=) #-}

instance MonadFail m => MonadFail (ContT r m) where
  fail = ContT . const . fail

instance MonadTrans (ContT r) where
  lift action = ContT (action >>=)
  {-# INLINE lift #-}

instance MonadIO m => MonadIO (ContT r m) where
  liftIO = lift . liftIO

-- Jumping

callCC :: ((a -> ContT r m b) -> ContT r m a) -> ContT r m a
callCC body = ContT (\rest -> runContT (body (ContT . const . rest)) rest)
{-# INLINE callCC #-}

-- | 'shiftT' captures the rest of the computation as far as the nearest 'resetT'.
shiftT :: Monad m => ((a -> m r) -> ContT r m r) -> ContT r m a
shiftT body = ContT (\rest -> evalContT (body rest))

resetT :: Monad m => ContT r m r -> ContT r' m r
resetT action = lift (evalContT action)

shift :: ((a -> r) -> Cont r r) -> Cont r a
shift body = cont (evalCont . body)

reset :: Cont r r -> Cont r' r
reset = pure . evalCont

-- Making, running and changing an action

cont :: ((a -> r) -> r) -> Cont r a
cont f = ContT (\rest -> Identity (f (runIdentity . rest)))

runCont :: Cont r a -> (a -> r) -> r
runCont action rest = runIdentity (runContT action (Identity . rest))

evalCont :: Cont r r -> r
evalCont action = runCont action id

evalContT :: Monad m => ContT r m r -> m r
evalContT action = runContT action return

mapCont :: (r -> r) -> Cont r a -> Cont r a
mapCont = mapContT . fmap

mapContT :: (m r -> m r) -> ContT r m a -> ContT r m a
mapContT f action = ContT (f . runContT action)

withCont :: ((b -> r) -> a -> r) -> Cont r a -> Cont r b
withCont f action = cont (runCont action . f)

withContT :: ((b -> m r) -> a -> m r) -> ContT r m a -> ContT r m b
withContT f action = ContT (runContT action . f)
{-# INLINE withContT #-}

-- | The rest of the computation runs inside the action, so it is given back the outer environment.
liftLocal :: Monad m => m r' -> ((r' -> r') -> m r -> m r) -> (r' -> r') -> ContT r m a -> ContT r m a
liftLocal ask local change action =
  lift ask >>= \outer -> mapContT (local change) (withContT (local (const outer) .) action)
