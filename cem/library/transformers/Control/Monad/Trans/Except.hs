-- | The transformer that can stop with an error value.
module Control.Monad.Trans.Except where

import Cem.Transformer
import Data.Either (fromRight)

{-# NEWER finallyE, handleE, tryE #-}

newtype ExceptT e m a = ExceptT (m (Either e a))

type Except e = ExceptT e Identity

deriving instance Eq (m (Either e a)) => Eq (ExceptT e m a)
deriving instance Ord (m (Either e a)) => Ord (ExceptT e m a)
deriving instance Show (m (Either e a)) => Show (ExceptT e m a)
deriving instance Read (m (Either e a)) => Read (ExceptT e m a)

instance Functor m => Functor (ExceptT e m) where
  fmap = mapExceptT . fmap . fmap
  {-# INLINE fmap #-}

instance Foldable m => Foldable (ExceptT e m) where
  foldMap f = foldMap (foldMap f) . runExceptT

instance Traversable m => Traversable (ExceptT e m) where
  traverse f = fmap ExceptT . traverse (traverse f) . runExceptT

instance Monad m => Applicative (ExceptT e m) where
  pure = except . Right
  {-# INLINE pure #-}
  (<*>) = ap
  {-# INLINE (<*>) #-}
  first *> second = first >>= const second
  {-# INLINE (*>) #-}

instance Monad m => Monad (ExceptT e m) where
  ExceptT action >>= next = ExceptT (action >>= either (return . Left) (runExceptT . next))
  {-# INLINE (>>=) #-}

instance MonadFail m => MonadFail (ExceptT e m) where
  fail = ExceptT . fail

-- | The first success, or else all the errors.
instance (Monad m, Monoid e) => Alternative (ExceptT e m) where
  empty = throwE mempty
  a <|> b = a `catchE` \e -> withExceptT (e <>) b

instance (Monad m, Monoid e) => MonadPlus (ExceptT e m)

instance MonadFix m => MonadFix (ExceptT e m) where
  mfix f = ExceptT (mfix (runExceptT . f . fromRight failed))
    where
      failed = errorWithoutStackTrace "mfix (ExceptT): inner computation returned Left value"

instance MonadTrans (ExceptT e) where
  lift = ExceptT . fmap Right
  {-# INLINE lift #-}

instance MonadIO m => MonadIO (ExceptT e m) where
  liftIO = lift . liftIO

instance MonadZip m => MonadZip (ExceptT e m) where
  mzipWith f (ExceptT a) (ExceptT b) = ExceptT (mzipWith (liftA2 f) a b)

instance Contravariant m => Contravariant (ExceptT e m) where
  contramap = mapExceptT . contramap . fmap

instance (Eq e, Eq1 m) => Eq1 (ExceptT e m) where
  liftEq same a = liftEq (liftEq same) (runExceptT a) . runExceptT

instance (Ord e, Ord1 m) => Ord1 (ExceptT e m) where
  liftCompare order a = liftCompare (liftCompare order) (runExceptT a) . runExceptT

instance (Show e, Show1 m) => Show1 (ExceptT e m) where
  liftShowsPrec one several outer = showsUnaryWith (showsNested one several) "ExceptT" outer . runExceptT

instance (Read e, Read1 m) => Read1 (ExceptT e m) where
  liftReadPrec one several = readData (readUnaryWith (readNested one several) "ExceptT" ExceptT)

except :: Monad m => Either e a -> ExceptT e m a
except = ExceptT . return
{-# INLINE except #-}

throwE :: Monad m => e -> ExceptT e m a
throwE = except . Left

catchE :: Monad m => ExceptT e m a -> (e -> ExceptT e' m a) -> ExceptT e' m a
catchE (ExceptT action) handler = ExceptT (action >>= either (runExceptT . handler) (return . Right))
{-# INLINE catchE #-}

handleE :: Monad m => (e -> ExceptT e' m a) -> ExceptT e m a -> ExceptT e' m a
handleE = flip catchE

tryE :: Monad m => ExceptT e m a -> ExceptT e m (Either e a)
tryE = lift . runExceptT

finallyE :: Monad m => ExceptT e m a -> ExceptT e m () -> ExceptT e m a
finallyE action cleanUp = tryE action >>= \outcome -> cleanUp >> except outcome

runExceptT :: ExceptT e m a -> m (Either e a)
runExceptT (ExceptT action) = action

runExcept :: Except e a -> Either e a
runExcept = runIdentity . runExceptT

withExceptT :: Functor m => (e -> e') -> ExceptT e m a -> ExceptT e' m a
withExceptT f = mapExceptT (fmap (either (Left . f) Right))

withExcept :: (e -> e') -> Except e a -> Except e' a
withExcept = withExceptT

mapExceptT :: (m (Either e a) -> n (Either e' b)) -> ExceptT e m a -> ExceptT e' n b
mapExceptT f (ExceptT action) = ExceptT (f action)

mapExcept :: (Either e a -> Either e' b) -> Except e a -> Except e' b
mapExcept = mapExceptT . fmap

liftCallCC :: CallCC m (Either e a) (Either e b) -> CallCC (ExceptT e m) a b
liftCallCC callCC body = ExceptT (callCC (\jump -> runExceptT (body (ExceptT . jump . Right))))

liftListen :: Monad m => Listen w m (Either e a) -> Listen w (ExceptT e m) a
liftListen = mapExceptT . listenInside

liftPass :: Monad m => Pass w m (Either e a) -> Pass w (ExceptT e m) a
liftPass = mapExceptT . passInside
