-- | The class of monads that have IO at the bottom.
module Control.Monad.IO.Class where

class Monad m => MonadIO m where
  liftIO :: IO a -> m a

instance MonadIO IO where
  liftIO = id
