-- | Monads whose values can be paired off, element by element.
module Control.Monad.Zip (MonadZip (..)) where

import Cem.Base (NonEmpty (..), liftM2)
import Cem.Solo
import qualified Data.Functor as Functor
import Data.Functor.Identity
import Data.Monoid
import Data.Ord (Down)
import Data.Proxy (Proxy)

class Monad m => MonadZip m where
  {-# MINIMAL mzip | mzipWith #-}
  mzip :: m a -> m b -> m (a, b)
  mzipWith :: (a -> b -> c) -> m a -> m b -> m c
  munzip :: m (a, b) -> (m a, m b)
  mzip = mzipWith (,)
  mzipWith f as bs = uncurry f <$> mzip as bs
  munzip = Functor.unzip

instance MonadZip [] where mzipWith = zipWith; munzip = unzip
instance MonadZip Maybe where mzipWith = liftM2
instance MonadZip Identity where mzipWith = liftM2

instance MonadZip Dual where mzipWith = liftM2
instance MonadZip Sum where mzipWith = liftM2
instance MonadZip Product where mzipWith = liftM2
instance MonadZip First where mzipWith = liftM2
instance MonadZip Last where mzipWith = liftM2
instance MonadZip Solo where mzipWith = liftM2
instance MonadZip Down where mzipWith = liftM2
instance MonadZip Proxy where mzipWith = liftM2

instance MonadZip NonEmpty where
  mzipWith f ~(x :| xs) ~(y :| ys) = f x y :| zipWith f xs ys

instance MonadZip f => MonadZip (Alt f) where
  mzipWith f (Alt xs) (Alt ys) = Alt (mzipWith f xs ys)
