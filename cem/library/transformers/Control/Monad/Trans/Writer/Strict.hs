-- | The transformer that gathers output in a monoid. In this strict form, each step runs before the next.
module Control.Monad.Trans.Writer.Strict where

import Cem.Transformer

newtype WriterT w m a = WriterT {runWriterT :: m (a, w)}

type Writer w = WriterT w Identity

deriving instance Eq (m (a, w)) => Eq (WriterT w m a)
deriving instance Ord (m (a, w)) => Ord (WriterT w m a)

instance Show (m (a, w)) => Show (WriterT w m a) where
  showsPrec = showsWrapped "WriterT" runWriterT

instance Read (m (a, w)) => Read (WriterT w m a) where
  readsPrec = readsWrapped "WriterT" WriterT

instance Functor m => Functor (WriterT w m) where
  fmap f = mapWriterT (fmap (\(a, w) -> (f a, w)))
  {-# INLINE fmap #-}

instance Foldable m => Foldable (WriterT w m) where
  foldMap f = foldMap (f . fst) . runWriterT

instance Traversable m => Traversable (WriterT w m) where
  traverse f = fmap WriterT . traverse (\(a, w) -> (,w) <$> f a) . runWriterT

instance (Monoid w, Applicative m) => Applicative (WriterT w m) where
  pure a = WriterT (pure (a, mempty))
  {-# INLINE pure #-}
  WriterT functions <*> WriterT arguments = WriterT (liftA2 (\(f, w) (a, w') -> (f a, w <> w')) functions arguments)
  {-# INLINE (<*>) #-}

instance (Monoid w, Monad m) => Monad (WriterT w m) where
  action >>= next = WriterT $ do
    (a, w) <- runWriterT action
    (b, w') <- runWriterT (next a)
    return (b, w <> w')
  {-# INLINE (>>=) #-}

instance (Monoid w, MonadFail m) => MonadFail (WriterT w m) where
  fail = WriterT . fail

instance (Monoid w, Alternative m) => Alternative (WriterT w m) where
  empty = WriterT empty
  WriterT a <|> WriterT b = WriterT (a <|> b)

instance (Monoid w, MonadPlus m) => MonadPlus (WriterT w m)

instance (Monoid w, MonadFix m) => MonadFix (WriterT w m) where
  mfix f = WriterT (mfix (runWriterT . f . fst))

instance Monoid w => MonadTrans (WriterT w) where
  lift = WriterT . fmap (,mempty)
  {-# INLINE lift #-}

instance (Monoid w, MonadIO m) => MonadIO (WriterT w m) where
  liftIO = lift . liftIO

instance (Monoid w, MonadZip m) => MonadZip (WriterT w m) where
  mzipWith f (WriterT xs) (WriterT ys) = WriterT (mzipWith (\(a, w) (b, w') -> (f a b, w <> w')) xs ys)

instance Contravariant m => Contravariant (WriterT w m) where
  contramap f = mapWriterT (contramap (\(a, w) -> (f a, w)))

instance (Eq w, Eq1 m) => Eq1 (WriterT w m) where
  liftEq same a = liftEq (liftEq2 same (==)) (runWriterT a) . runWriterT

instance (Ord w, Ord1 m) => Ord1 (WriterT w m) where
  liftCompare order a = liftCompare (liftCompare2 order compare) (runWriterT a) . runWriterT

instance (Show w, Show1 m) => Show1 (WriterT w m) where
  liftShowsPrec one several outer =
    showsUnaryWith (showsPairs one several showsPrec showList) "WriterT" outer . runWriterT

instance (Read w, Read1 m) => Read1 (WriterT w m) where
  liftReadPrec one several = readData (readUnaryWith (readFirsts one several) "WriterT" WriterT)

-- Using the output

writer :: Monad m => (a, w) -> WriterT w m a
writer = WriterT . return
{-# INLINE writer #-}

tell :: Monad m => w -> WriterT w m ()
tell w = writer ((), w)
{-# INLINE tell #-}

listen :: Monad m => WriterT w m a -> WriterT w m (a, w)
listen = listens id

listens :: Monad m => (w -> b) -> WriterT w m a -> WriterT w m (a, b)
listens f = mapWriterT (>>= \(a, w) -> return ((a, f w), w))

pass :: Monad m => WriterT w m (a, w -> w) -> WriterT w m a
pass = mapWriterT (>>= \((a, f), w) -> return (a, f w))

censor :: Monad m => (w -> w) -> WriterT w m a -> WriterT w m a
censor f = pass . fmap (,f)

-- Running and changing an action

runWriter :: Writer w a -> (a, w)
runWriter = runIdentity . runWriterT

execWriter :: Writer w a -> w
execWriter = snd . runWriter

execWriterT :: Monad m => WriterT w m a -> m w
execWriterT action = runWriterT action >>= \(_, w) -> return w

mapWriter :: ((a, w) -> (b, w')) -> Writer w a -> Writer w' b
mapWriter = mapWriterT . fmap

mapWriterT :: (m (a, w) -> n (b, w')) -> WriterT w m a -> WriterT w' n b
mapWriterT f = WriterT . f . runWriterT
{-# INLINE mapWriterT #-}

liftCallCC :: Monoid w => CallCC m (a, w) (b, w) -> CallCC (WriterT w m) a b
liftCallCC callCC body = WriterT (callCC (\jump -> runWriterT (body (\a -> WriterT (jump (a, mempty))))))

liftCatch :: Catch e m (a, w) -> Catch e (WriterT w m) a
liftCatch catch action handler = WriterT (runWriterT action `catch` (runWriterT . handler))
