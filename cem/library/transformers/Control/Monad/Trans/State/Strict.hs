-- | The state transformer. In this strict form, each step runs before the next, though the state itself may stay lazy.
module Control.Monad.Trans.State.Strict where

import Cem.Transformer

{-# NEWER modifyM, modifyM' #-}

newtype StateT s m a = StateT {runStateT :: s -> m (a, s)}

type State s = StateT s Identity

instance Functor m => Functor (StateT s m) where
  fmap f = mapStateT (fmap (\(a, s) -> (f a, s)))
  {-# INLINE fmap #-}

instance Monad m => Applicative (StateT s m) where
  pure a = state (a,)
  {-# INLINE pure #-}
  functions <*> arguments = functions >>= \f -> arguments >>= \a -> pure (f a)
  {-# INLINE (<*>) #-}
  first *> second = first >>= const second
  {-# INLINE (*>) #-}

instance Monad m => Monad (StateT s m) where
  action >>= next = StateT (\s -> runStateT action s >>= \(a, s') -> runStateT (next a) s')
  {-# INLINE (>>=) #-}

instance MonadFail m => MonadFail (StateT s m) where
  fail = StateT . const . fail

instance MonadPlus m => Alternative (StateT s m) where
  empty = StateT (const mzero)
  a <|> b = StateT (\s -> runStateT a s `mplus` runStateT b s)
  {-# INLINE (<|>) #-}

instance MonadPlus m => MonadPlus (StateT s m)

instance MonadFix m => MonadFix (StateT s m) where
  mfix f = StateT (\s -> mfix (\result -> runStateT (f (fst result)) s))

instance Contravariant m => Contravariant (StateT s m) where
  contramap f = mapStateT (contramap (\(a, s) -> (f a, s)))

instance MonadTrans (StateT s) where
  lift action = StateT (\s -> action >>= \a -> return (a, s))
  {-# INLINE lift #-}

instance MonadIO m => MonadIO (StateT s m) where
  liftIO = lift . liftIO

-- Using the state

state :: Monad m => (s -> (a, s)) -> StateT s m a
state f = StateT (return . f)
{-# INLINE state #-}

get :: Monad m => StateT s m s
get = gets id
{-# INLINE get #-}

gets :: Monad m => (s -> a) -> StateT s m a
gets f = state (\s -> (f s, s))
{-# INLINE gets #-}

put :: Monad m => s -> StateT s m ()
put = modify . const
{-# INLINE put #-}

modify, modify' :: Monad m => (s -> s) -> StateT s m ()
modify f = state (\s -> ((), f s))
{-# INLINE modify #-}
modify' f = get >>= \s -> put $! f s
{-# INLINE modify' #-}

modifyM :: Functor m => (s -> m s) -> StateT s m ()
modifyM f = StateT (fmap ((),) . f)

modifyM' :: Monad m => (s -> m s) -> StateT s m ()
modifyM' f = get >>= lift . f >>= (put $!)

-- Running

runState :: State s a -> s -> (a, s)
runState action = runIdentity . runStateT action

evalState :: State s a -> s -> a
evalState action = fst . runState action

execState :: State s a -> s -> s
execState action = snd . runState action

evalStateT :: Monad m => StateT s m a -> s -> m a
evalStateT action s = runStateT action s >>= \(a, _) -> return a

execStateT :: Monad m => StateT s m a -> s -> m s
execStateT action s = runStateT action s >>= \(_, s') -> return s'

-- Changing an action

mapState :: ((a, s) -> (b, s)) -> State s a -> State s b
mapState = mapStateT . fmap

mapStateT :: (m (a, s) -> n (b, s)) -> StateT s m a -> StateT s n b
mapStateT f action = StateT (f . runStateT action)
{-# INLINE mapStateT #-}

withState :: (s -> s) -> State s a -> State s a
withState = withStateT

withStateT :: (s -> s) -> StateT s m a -> StateT s m a
withStateT f action = StateT (runStateT action . f)

-- | A jump takes the state back to what it was at the capture; in the primed form it keeps the current one.
liftCallCC, liftCallCC' :: CallCC m (a, s) (b, s) -> CallCC (StateT s m) a b
liftCallCC callCC body = StateT (\s -> callCC (\jump -> runStateT (body (\a -> StateT (\_ -> jump (a, s)))) s))
liftCallCC' callCC body = StateT (\s -> callCC (\jump -> runStateT (body (StateT . curry jump)) s))

liftCatch :: Catch e m (a, s) -> Catch e (StateT s m) a
liftCatch catch action handler = StateT (\s -> runStateT action s `catch` \e -> runStateT (handler e) s)

liftListen :: Monad m => Listen w m (a, s) -> Listen w (StateT s m) a
liftListen listen = mapStateT (fmap (\((a, s), w) -> ((a, w), s)) . listen)

liftPass :: Monad m => Pass w m (a, s) -> Pass w (StateT s m) a
liftPass pass = mapStateT (pass . fmap (\((a, f), s) -> ((a, s), f)))
