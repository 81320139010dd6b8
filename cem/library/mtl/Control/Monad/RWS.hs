-- | Monads with an environment, output and a state, and the lazy transformer that adds all three.
module Control.Monad.RWS (module Control.Monad.RWS.Lazy) where

import Control.Monad.RWS.Lazy
