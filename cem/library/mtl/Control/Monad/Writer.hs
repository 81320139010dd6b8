-- | Monads with output, and the lazy transformer that adds it.
module Control.Monad.Writer (module Control.Monad.Writer.Lazy) where

import Control.Monad.Writer.Lazy
