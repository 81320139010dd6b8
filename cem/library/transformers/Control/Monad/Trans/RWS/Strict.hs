-- | An environment, output and a state in one transformer. In this strict form, each step runs before the next.
module Control.Monad.Trans.RWS.Strict where

import Cem.Transformer

newtype RWST r w s m a = RWST {runRWST :: r -> s -> m (a, s, w)}

type RWS r w s = RWST r w s Identity

instance Functor m => Functor (RWST r w s m) where
  fmap f = mapRWST (fmap (\(a, s, w) -> (f a, s, w)))
  {-# INLINE fmap #-}

instance (Monoid w, Monad m) => Applicative (RWST r w s m) where
  pure = reader . const
  {-# INLINE pure #-}
  (<*>) = ap
  {-# INLINE (<*>) #-}

instance (Monoid w, Monad m) => Monad (RWST r w s m) where
  action >>= next = RWST $ \r start -> do
    (a, middle, earlier) <- runRWST action r start
    (b, end, later) <- runRWST (next a) r middle
    return (b, end, earlier <> later)
  {-# INLINE (>>=) #-}

instance (Monoid w, MonadFail m) => MonadFail (RWST r w s m) where
  fail message = RWST (\_ _ -> fail message)

instance (Monoid w, MonadPlus m) => Alternative (RWST r w s m) where
  empty = lift mzero
  RWST a <|> RWST b = RWST (liftA2 (liftA2 mplus) a b)

instance (Monoid w, MonadPlus m) => MonadPlus (RWST r w s m)

instance (Monoid w, MonadFix m) => MonadFix (RWST r w s m) where
  mfix f = RWST (\r s -> mfix (\ ~(a, _, _) -> runRWST (f a) r s))

instance Contravariant m => Contravariant (RWST r w s m) where
  contramap f = mapRWST (contramap (\(a, s, w) -> (f a, s, w)))

instance Monoid w => MonadTrans (RWST r w s) where
  lift action = RWST (\_ s -> (,s,mempty) <$> action)
  {-# INLINE lift #-}

instance (Monoid w, MonadIO m) => MonadIO (RWST r w s m) where
  liftIO = lift . liftIO

rws :: (r -> s -> (a, s, w)) -> RWS r w s a
rws f = RWST (\r -> Identity . f r)

-- The environment

ask :: (Monoid w, Monad m) => RWST r w s m r
ask = reader id

reader, asks :: (Monoid w, Monad m) => (r -> a) -> RWST r w s m a
reader f = RWST (\r s -> return (f r, s, mempty))
asks = reader

local :: (r -> r) -> RWST r w s m a -> RWST r w s m a
local f action = RWST (runRWST action . f)

-- The output

writer :: Monad m => (a, w) -> RWST r w s m a
writer (a, w) = RWST (\_ s -> return (a, s, w))

tell :: Monad m => w -> RWST r w s m ()
tell w = writer ((), w)

listen :: Monad m => RWST r w s m a -> RWST r w s m (a, w)
listen = listens id

listens :: Monad m => (w -> b) -> RWST r w s m a -> RWST r w s m (a, b)
listens f = mapRWST (fmap (\(a, s, w) -> ((a, f w), s, w)))

pass :: Monad m => RWST r w s m (a, w -> w) -> RWST r w s m a
pass = mapRWST (fmap (\((a, f), s, w) -> (a, s, f w)))

censor :: Monad m => (w -> w) -> RWST r w s m a -> RWST r w s m a
censor f = pass . fmap (,f)

-- The state

state :: (Monoid w, Monad m) => (s -> (a, s)) -> RWST r w s m a
state f = RWST (\_ s -> case f s of (a, new) -> return (a, new, mempty))

get :: (Monoid w, Monad m) => RWST r w s m s
get = gets id

gets :: (Monoid w, Monad m) => (s -> a) -> RWST r w s m a
gets f = state (\s -> (f s, s))

put :: (Monoid w, Monad m) => s -> RWST r w s m ()
put = modify . const

modify :: (Monoid w, Monad m) => (s -> s) -> RWST r w s m ()
modify f = state (\s -> ((), f s))

-- Running and changing an action

runRWS :: RWS r w s a -> r -> s -> (a, s, w)
runRWS action r = runIdentity . runRWST action r

evalRWS :: RWS r w s a -> r -> s -> (a, w)
evalRWS action r s = case runRWS action r s of (a, _, w) -> (a, w)

execRWS :: RWS r w s a -> r -> s -> (s, w)
execRWS action r s = case runRWS action r s of (_, end, w) -> (end, w)

evalRWST :: Monad m => RWST r w s m a -> r -> s -> m (a, w)
evalRWST action r s = (\(a, _, w) -> (a, w)) <$> runRWST action r s

execRWST :: Monad m => RWST r w s m a -> r -> s -> m (s, w)
execRWST action r s = (\(_, end, w) -> (end, w)) <$> runRWST action r s

mapRWS :: ((a, s, w) -> (b, s, w')) -> RWS r w s a -> RWS r w' s b
mapRWS = mapRWST . fmap

mapRWST :: (m (a, s, w) -> n (b, s, w')) -> RWST r w s m a -> RWST r w' s n b
mapRWST f action = RWST (\r -> f . runRWST action r)
{-# INLINE mapRWST #-}

withRWS :: (r' -> s -> (r, s)) -> RWS r w s a -> RWS r' w s a
withRWS = withRWST

withRWST :: (r' -> s -> (r, s)) -> RWST r w s m a -> RWST r' w s m a
withRWST f action = RWST (\r -> uncurry (runRWST action) . f r)

-- | A jump takes the state back to what it was at the capture; in the primed form it keeps the current one.
liftCallCC, liftCallCC' :: Monoid w => CallCC m (a, s, w) (b, s, w) -> CallCC (RWST r w s m) a b
liftCallCC callCC body = RWST $ \r s ->
  runRWST (liftCallCC' callCC (\jump -> body (withRWST (\inner _ -> (inner, s)) . jump))) r s
liftCallCC' callCC body = RWST $ \r s ->
  callCC (\jump -> runRWST (body (\a -> RWST (\_ current -> jump (a, current, mempty)))) r s)

liftCatch :: Catch e m (a, s, w) -> Catch e (RWST r w s m) a
liftCatch catch action handler = RWST (\r s -> runRWST action r s `catch` \e -> runRWST (handler e) r s)
