-- | What the monad transformers share: the classes that they have instances of, and a few of their methods.
module Cem.Transformer (module Classes, module Cem.Transformer) where

import Control.Applicative as Classes (Alternative (..), Applicative (..))
import Control.Monad as Classes (MonadPlus (..), ap)
import Control.Monad.Fix as Classes
import Control.Monad.IO.Class as Classes
import Control.Monad.Signatures as Classes
import Control.Monad.Trans.Class as Classes
import Data.Functor.Identity as Classes

-- | A constructor applied to its field, without the field's name.
showsWrapped :: Show a => String -> Int -> a -> ShowS
showsWrapped name precedence field = showParen (precedence > 10) (showString name . showChar ' ' . showsPrec 11 field)

readsWrapped :: Read a => String -> (a -> t) -> Int -> ReadS t
readsWrapped name wrap precedence = readParen (precedence > 10) $ \text ->
  [(wrap field, rest) | (word, after) <- lex text, word == name, (field, rest) <- readsPrec 11 after]

-- | 'Listen' and 'Pass' for an action whose result, in a Maybe or an Either, may be missing.
listenInside :: (Monad m, Functor t) => Listen w m (t a) -> m (t a) -> m (t (a, w))
listenInside listen action = listen action >>= \(result, w) -> return ((,w) <$> result)

passInside :: (Monad m, Traversable t) => Pass w m (t a) -> m (t (a, w -> w)) -> m (t a)
passInside pass = pass . fmap (\result -> (fst <$> result, foldr (const . snd) id result))
