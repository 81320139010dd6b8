-- | The class of monads with a state, and how it passes through each transformer.
module Control.Monad.State.Class where

import Control.Monad.Trans.Class
import qualified Control.Monad.Trans.Cont as Cont
import qualified Control.Monad.Trans.Except as Except
import qualified Control.Monad.Trans.Identity as Identity
import qualified Control.Monad.Trans.Maybe as Maybe
import qualified Control.Monad.Trans.RWS.Lazy as LazyRWS
import qualified Control.Monad.Trans.RWS.Strict as StrictRWS
import qualified Control.Monad.Trans.Reader as Reader
import qualified Control.Monad.Trans.State.Lazy as LazyState
import qualified Control.Monad.Trans.State.Strict as StrictState
import qualified Control.Monad.Trans.Writer.Lazy as LazyWriter
import qualified Control.Monad.Trans.Writer.Strict as StrictWriter

class Monad m => MonadState s m | m -> s where
  {-# MINIMAL state | get, put #-}
  get :: m s
  get = state (\s -> (s, s))
  put :: s -> m ()
  put s = state (const ((), s))
  state :: (s -> (a, s)) -> m a
  state f = get >>= \s -> let (a, s') = f s in put s' >> return a

modify, modify' :: MonadState s m => (s -> s) -> m ()
modify f = state (\s -> ((), f s))
{-# INLINE modify #-}
modify' f = get >>= \s -> put $! f s
{-# INLINE modify' #-}

gets :: MonadState s m => (s -> a) -> m a
gets f = f <$> get
{-# INLINE gets #-}

instance Monad m => MonadState s (LazyState.StateT s m) where
  state = LazyState.state

instance Monad m => MonadState s (StrictState.StateT s m) where
  state = StrictState.state

instance MonadState s m => MonadState s (Except.ExceptT e m) where
  get = lift get
  put = lift . put
  state = lift . state

instance MonadState s m => MonadState s (Maybe.MaybeT m) where
  get = lift get
  put = lift . put
  state = lift . state

instance MonadState s m => MonadState s (Identity.IdentityT m) where
  get = lift get
  put = lift . put
  state = lift . state

instance MonadState s m => MonadState s (Reader.ReaderT r m) where
  get = lift get
  put = lift . put
  state = lift . state

instance (Monoid w, MonadState s m) => MonadState s (LazyWriter.WriterT w m) where
  get = lift get
  put = lift . put
  state = lift . state

instance (Monoid w, MonadState s m) => MonadState s (StrictWriter.WriterT w m) where
  get = lift get
  put = lift . put
  state = lift . state

instance MonadState s m => MonadState s (Cont.ContT r m) where
  get = lift get
  put = lift . put
  state = lift . state

instance (Monoid w, Monad m) => MonadState s (LazyRWS.RWST r w s m) where
  state = LazyRWS.state

instance (Monoid w, Monad m) => MonadState s (StrictRWS.RWST r w s m) where
  state = StrictRWS.state
