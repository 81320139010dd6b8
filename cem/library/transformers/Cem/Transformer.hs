-- | What the monad transformers share: the classes that they have instances of, and a few of their methods.
module Cem.Transformer (module Shared, module Cem.Transformer) where

import Cem.Lifted as Shared
import Cem.Wrapper as Shared
import Control.Applicative as Shared (Alternative (..), Applicative (..))
import Control.Monad as Shared (MonadPlus (..), ap)
import Control.Monad.Fix as Shared
import Control.Monad.IO.Class as Shared
import Control.Monad.Signatures as Shared
import Control.Monad.Trans.Class as Shared
import Control.Monad.Zip as Shared
import Data.Functor.Contravariant as Shared (Contravariant (..))
import Data.Functor.Identity as Shared

-- | 'Listen' and 'Pass' for an action whose result, in a Maybe or an Either, may be missing.
listenInside :: (Monad m, Functor t) => Listen w m (t a) -> m (t a) -> m (t (a, w))
listenInside listen action = listen action >>= \(result, w) -> return ((,w) <$> result)

passInside :: (Monad m, Traversable t) => Pass w m (t a) -> m (t (a, w -> w)) -> m (t a)
passInside pass = pass . fmap (\result -> (fst <$> result, foldr (const . snd) id result))
