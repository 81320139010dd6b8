-- | Monads in which an action can use its own result.
module Control.Monad.Fix (MonadFix (..), fix) where

import Cem.Basic (NonEmpty (..))
import Cem.Foldable (toList)
import Cem.Mutable (fixIO)
import Cem.ST (ST, fixST)
import Cem.Solo
import Data.Function (fix)
import Data.Functor.Identity
import Data.Maybe (fromMaybe)
import Data.Monoid
import Data.Ord (Down (..))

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

instance MonadFix NonEmpty where
  mfix f = head results :| tail results
    where
      results = mfix (toList . f)

instance MonadFix Dual where mfix f = fix (f . getDual)
instance MonadFix Sum where mfix f = fix (f . getSum)
instance MonadFix Product where mfix f = fix (f . getProduct)
instance MonadFix Solo where mfix f = fix (f . getSolo)
instance MonadFix Down where mfix f = fix (f . getDown)

deriving instance MonadFix First
deriving instance MonadFix Last
deriving instance MonadFix f => MonadFix (Alt f)
deriving instance MonadFix f => MonadFix (Ap f)
