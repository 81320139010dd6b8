-- | The class of monads with a state.
module Control.Monad.State.Class (MonadState (..), gets, modify, modify') where

import Cem.MonadClasses
