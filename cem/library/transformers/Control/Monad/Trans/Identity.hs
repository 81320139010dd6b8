-- | The transformer that adds nothing.
module Control.Monad.Trans.Identity where

import Cem.Transformer

newtype IdentityT m a = IdentityT {runIdentityT :: m a}
  deriving (Functor, Foldable, Traversable, Applicative, Alternative, Monad, MonadPlus, MonadFail, MonadFix, MonadIO)

deriving instance Eq (m a) => Eq (IdentityT m a)
deriving instance Ord (m a) => Ord (IdentityT m a)

instance MonadTrans IdentityT where
  lift = IdentityT

instance Show (m a) => Show (IdentityT m a) where
  showsPrec = showsWrapped "IdentityT" runIdentityT

instance Read (m a) => Read (IdentityT m a) where
  readsPrec = readsWrapped "IdentityT" IdentityT

deriving instance MonadZip m => MonadZip (IdentityT m)
deriving instance Contravariant m => Contravariant (IdentityT m)

instance Eq1 m => Eq1 (IdentityT m) where
  liftEq same a = liftEq same (runIdentityT a) . runIdentityT

instance Ord1 m => Ord1 (IdentityT m) where
  liftCompare order a = liftCompare order (runIdentityT a) . runIdentityT

instance Show1 m => Show1 (IdentityT m) where
  liftShowsPrec one several outer = showsUnaryWith (liftShowsPrec one several) "IdentityT" outer . runIdentityT

instance Read1 m => Read1 (IdentityT m) where
  liftReadPrec one several = readData (readUnaryWith (liftReadPrec one several) "IdentityT" IdentityT)

mapIdentityT :: (m a -> n b) -> IdentityT m a -> IdentityT n b
mapIdentityT f (IdentityT action) = IdentityT (f action)

liftCallCC :: CallCC m a b -> CallCC (IdentityT m) a b
liftCallCC callCC body = IdentityT (callCC (\jump -> runIdentityT (body (IdentityT . jump))))

liftCatch :: Catch e m a -> Catch e (IdentityT m) a
liftCatch catch action handler = mapIdentityT (`catch` (runIdentityT . handler)) action
