-- | The class of monads with an environment.
module Control.Monad.Reader.Class (MonadReader (..), asks) where

import Cem.MonadClasses
