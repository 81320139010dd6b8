-- | Monads in which an action can use its own result.
module Control.Monad.Fix (MonadFix (..), fix) where

import Control.Monad.ST (ST, fixST)
import Data.Function (fix)
import Data.Functor.Identity
import Data.Maybe (fromMaybe)
import System.IO (fixIO)

class Monad m => MonadFix m where
  mfix :: (a -> m a) -> m a

instance MonadFix Identity where
  mfix f = fix (f . runIdentity)

instance MonadFix Maybe where
  mfix f = fix (f . fromMaybe (errorWithoutStackTrace "mfix Maybe: Nothing"))

instance MonadFix (Either e) where
  mfix f = fix (f . either (\_ -> errorWithoutStackTrace "mfix Either: Left") id)

-- | The function's nth result is tied to itself.
instance MonadFix [] where
  mfix f = take 1 results ++ if null results then [] else mfix (drop 1 . f)
    where
      results = f (head results)

instance MonadFix ((->) r) where
  mfix f environment = fix (`f` environment)

instance MonadFix IO where
  mfix = fixIO

instance MonadFix (ST s) where
  mfix = fixST
