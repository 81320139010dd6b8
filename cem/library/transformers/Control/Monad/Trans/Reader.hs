-- | The transformer that gives every step the same environment.
module Control.Monad.Trans.Reader where

import Cem.Kind (Type)
import Cem.Transformer

newtype ReaderT r m (a :: Type) = ReaderT {runReaderT :: r -> m a}

type Reader r = ReaderT r Identity

instance Functor m => Functor (ReaderT r m) where
  fmap = mapReaderT . fmap
  {-# INLINE fmap #-}

instance Applicative m => Applicative (ReaderT r m) where
  pure = ReaderT . const . pure
  {-# INLINE pure #-}
  f <*> a = ReaderT (\r -> runReaderT f r <*> runReaderT a r)
  {-# INLINE (<*>) #-}
  a *> b = ReaderT (\r -> runReaderT a r *> runReaderT b r)
  {-# INLINE (*>) #-}

instance Monad m => Monad (ReaderT r m) where
  action >>= next = ReaderT (\r -> runReaderT action r >>= \a -> runReaderT (next a) r)
  {-# INLINE (>>=) #-}

instance MonadFail m => MonadFail (ReaderT r m) where
  fail = lift . fail

instance Alternative m => Alternative (ReaderT r m) where
  empty = ReaderT (const empty)
  a <|> b = ReaderT (\r -> runReaderT a r <|> runReaderT b r)

instance MonadPlus m => MonadPlus (ReaderT r m)

instance MonadZip m => MonadZip (ReaderT r m) where
  mzipWith f (ReaderT a) (ReaderT b) = ReaderT (liftA2 (mzipWith f) a b)

instance Contravariant m => Contravariant (ReaderT r m) where
  contramap = mapReaderT . contramap

instance MonadTrans (ReaderT r) where
  lift = ReaderT . const
  {-# INLINE lift #-}

instance MonadFix m => MonadFix (ReaderT r m) where
  mfix f = ReaderT (\r -> mfix (\a -> runReaderT (f a) r))

instance MonadIO m => MonadIO (ReaderT r m) where
  liftIO = lift . liftIO

ask :: Monad m => ReaderT r m r
ask = ReaderT return
{-# INLINE ask #-}

reader, asks :: Monad m => (r -> a) -> ReaderT r m a
reader f = ReaderT (return . f)
{-# INLINE reader #-}
asks = reader

local :: (r -> r) -> ReaderT r m a -> ReaderT r m a
local = withReaderT

runReader :: Reader r a -> r -> a
runReader action = runIdentity . runReaderT action

mapReaderT :: (m a -> n b) -> ReaderT r m a -> ReaderT r n b
mapReaderT f action = ReaderT (f . runReaderT action)
{-# INLINE mapReaderT #-}

mapReader :: (a -> b) -> Reader r a -> Reader r b
mapReader = fmap

withReaderT :: (r' -> r) -> ReaderT r m a -> ReaderT r' m a
withReaderT f action = ReaderT (runReaderT action . f)
{-# INLINE withReaderT #-}

withReader :: (r' -> r) -> Reader r a -> Reader r' a
withReader = withReaderT

liftCallCC :: CallCC m a b -> CallCC (ReaderT r m) a b
liftCallCC callCC body = ReaderT (\r -> callCC (\jump -> runReaderT (body (ReaderT . const . jump)) r))

liftCatch :: Catch e m a -> Catch e (ReaderT r m) a
liftCatch catch action handler = ReaderT (\r -> runReaderT action r `catch` \e -> runReaderT (handler e) r)
