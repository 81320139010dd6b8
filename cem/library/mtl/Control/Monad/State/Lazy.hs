-- | Monads with a state, and the lazy transformer that adds one.
module Control.Monad.State.Lazy (module Exported) where

import Control.Monad as Exported
import Control.Monad.Fix as Exported
import Control.Monad.State.Class as Exported
import Control.Monad.Trans as Exported
import Control.Monad.Trans.State.Lazy as Exported hiding
  (get, gets, liftCallCC, liftCallCC', liftCatch, liftListen, liftPass, modify, modify', modifyM, modifyM', put, state)
