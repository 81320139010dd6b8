-- | Monads with a state, and the lazy transformer that adds one.
module Control.Monad.State (module Control.Monad.State.Lazy) where

import Control.Monad.State.Lazy
