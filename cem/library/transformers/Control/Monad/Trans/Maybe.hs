-- | The transformer that can stop without a result.
module Control.Monad.Trans.Maybe where

import Cem.Transformer
import Control.Monad.Trans.Except (ExceptT (..))
import Data.Maybe (fromMaybe)

{-# NEWER hoistMaybe #-}

newtype MaybeT m a = MaybeT {runMaybeT :: m (Maybe a)}
  deriving (Functor, Foldable, Traversable)

deriving instance Eq (m (Maybe a)) => Eq (MaybeT m a)
deriving instance Ord (m (Maybe a)) => Ord (MaybeT m a)

instance Read (m (Maybe a)) => Read (MaybeT m a) where
  readsPrec = readsWrapped "MaybeT" MaybeT

instance Show (m (Maybe a)) => Show (MaybeT m a) where
  showsPrec = showsWrapped "MaybeT" runMaybeT

instance Monad m => Monad (MaybeT m) where
  MaybeT action >>= next = MaybeT (action >>= maybe (return Nothing) (runMaybeT . next))
  {-# INLINE (>>=) #-}

instance Monad m => Applicative (MaybeT m) where
  pure = MaybeT . return . Just
  {-# INLINE pure #-}
  first *> second = first >>= const second
  {-# INLINE (*>) #-}
  (<*>) = ap
  {-# INLINE (<*>) #-}

instance Monad m => Alternative (MaybeT m) where
  empty = MaybeT (return Nothing)
  MaybeT a <|> MaybeT b = MaybeT (a >>= maybe b (return . Just))
  {-# INLINE (<|>) #-}

instance Monad m => MonadPlus (MaybeT m)

instance Monad m => MonadFail (MaybeT m) where
  fail _ = empty

instance MonadTrans MaybeT where
  lift = MaybeT . fmap Just
  {-# INLINE lift #-}

instance MonadIO m => MonadIO (MaybeT m) where
  liftIO = lift . liftIO

instance MonadFix m => MonadFix (MaybeT m) where
  mfix f = MaybeT (mfix (runMaybeT . f . fromMaybe failed))
    where
      failed = errorWithoutStackTrace "mfix (MaybeT): inner computation returned Nothing"

instance MonadZip m => MonadZip (MaybeT m) where
  mzipWith f (MaybeT a) (MaybeT b) = MaybeT (mzipWith (liftA2 f) a b)

instance Contravariant m => Contravariant (MaybeT m) where
  contramap = mapMaybeT . contramap . fmap

instance Eq1 m => Eq1 (MaybeT m) where
  liftEq same a = liftEq (liftEq same) (runMaybeT a) . runMaybeT

instance Ord1 m => Ord1 (MaybeT m) where
  liftCompare order a = liftCompare (liftCompare order) (runMaybeT a) . runMaybeT

instance Show1 m => Show1 (MaybeT m) where
  liftShowsPrec one several outer = showsUnaryWith (showsNested one several) "MaybeT" outer . runMaybeT

instance Read1 m => Read1 (MaybeT m) where
  liftReadPrec one several = readData (readUnaryWith (readNested one several) "MaybeT" MaybeT)

hoistMaybe :: Applicative m => Maybe a -> MaybeT m a
hoistMaybe = MaybeT . pure

mapMaybeT :: (m (Maybe a) -> n (Maybe b)) -> MaybeT m a -> MaybeT n b
mapMaybeT f (MaybeT action) = MaybeT (f action)

maybeToExceptT :: Functor m => e -> MaybeT m a -> ExceptT e m a
maybeToExceptT e (MaybeT action) = ExceptT (maybe (Left e) Right <$> action)

exceptToMaybeT :: Functor m => ExceptT e m a -> MaybeT m a
exceptToMaybeT (ExceptT action) = MaybeT (either (const Nothing) Just <$> action)

liftCallCC :: CallCC m (Maybe a) (Maybe b) -> CallCC (MaybeT m) a b
liftCallCC callCC body = MaybeT (callCC (\jump -> runMaybeT (body (MaybeT . jump . Just))))

liftCatch :: Catch e m (Maybe a) -> Catch e (MaybeT m) a
liftCatch catch action handler = mapMaybeT (`catch` (runMaybeT . handler)) action

liftListen :: Monad m => Listen w m (Maybe a) -> Listen w (MaybeT m) a
liftListen = mapMaybeT . listenInside

liftPass :: Monad m => Pass w m (Maybe a) -> Pass w (MaybeT m) a
liftPass = mapMaybeT . passInside
