-- | The class of monads with errors that can be caught.
module Control.Monad.Error.Class (MonadError (..), liftEither) where

import Cem.MonadClasses
