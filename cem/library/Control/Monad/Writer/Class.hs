-- | The class of monads with output.
module Control.Monad.Writer.Class (MonadWriter (..), censor, listens) where

import Cem.MonadClasses
