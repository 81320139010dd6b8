-- | The parser of Text.Parsec. A choice is final once an alternative has consumed input, unless it says 'try'.
module Cem.Parsec where

import Cem.Kind (Type)
import qualified Cem.Packed.Shared as Packed
import Cem.Packed.Slice (ByteString, Text)
import Control.Applicative (Alternative (..), liftA2)
import Control.Monad
import Control.Monad.Error.Class
import Control.Monad.Reader.Class
import Control.Monad.State.Class
import Control.Monad.Trans
import qualified Data.List as List
import Text.Parsec.Error
import Text.Parsec.Pos

class Monad m => Stream s m t | s -> t where
  uncons :: s -> m (Maybe (t, s))

instance Monad m => Stream [t] m t where uncons = return . List.uncons
instance Monad m => Stream Text m Char where uncons = return . Packed.uncons
instance Monad m => Stream ByteString m Char where uncons = return . Packed.uncons

data State s u = State {stateInput :: s, statePos :: !SourcePos, stateUser :: !u}

-- | Even a success has an error: what else could have come next, which is reported if what follows fails there.
data Outcome s u a = Parsed !Progress a !(State s u) ParseError | Failed !Progress ParseError

data Progress = Stayed | Moved

-- | It is given a state, and what to do with its outcome.
newtype ParsecT s u m a = ParsecT {attempt :: forall (r :: Type). State s u -> (Outcome s u a -> m r) -> m r}

-- | Successes that expect nothing.
staying, movedTo :: a -> State s u -> Outcome s u a
staying x now = Parsed Stayed x now (newErrorUnknown (statePos now))
movedTo x now = Parsed Moved x now (newErrorUnknown (statePos now))

failingWith :: (SourcePos -> ParseError) -> ParsecT s u m a
failingWith problem = ParsecT (\now done -> done (Failed Stayed (problem (statePos now))))

-- | An outcome, with the progress and the error of what came before it.
{-# INLINE following #-}
following :: Progress -> ParseError -> Outcome s u a -> Outcome s u a
following progress earlier = \case
  Parsed Stayed x now later -> Parsed progress x now (mergeError earlier later)
  Failed Stayed later -> Failed progress (mergeError earlier later)
  moved -> moved

-- | The function is also given the state at the start.
{-# INLINE revised #-}
revised :: (State s u -> Outcome s u a -> Outcome s u b) -> ParsecT s u m a -> ParsecT s u m b
revised change parser = ParsecT (\start done -> attempt parser start (\outcome -> done $! change start outcome))

instance Functor (ParsecT s u m) where
  fmap f = revised $ \_ -> \case
    Parsed progress x now expected -> Parsed progress (f x) now expected
    Failed progress problem -> Failed progress problem

instance Applicative (ParsecT s u m) where
  pure x = ParsecT (\now done -> done (staying x now))
  (<*>) = ap
  (*>) = (>>)

instance Monad (ParsecT s u m) where
  parser >>= next = ParsecT $ \start done -> attempt parser start $ \case
    Parsed progress x now expected -> attempt (next x) now (\outcome -> done $! following progress expected outcome)
    Failed progress problem -> done (Failed progress problem)

instance MonadFail (ParsecT s u m) where
  fail = failingWith . newErrorMessage . Message

instance Alternative (ParsecT s u m) where
  empty = failingWith newErrorUnknown
  first <|> second = ParsecT $ \start done -> attempt first start $ \case
    Failed Stayed problem -> attempt second start (\outcome -> done $! following Stayed problem outcome)
    outcome -> done outcome

instance MonadPlus (ParsecT s u m)

instance Semigroup a => Semigroup (ParsecT s u m a) where
  (<>) = liftA2 (<>)

instance Monoid a => Monoid (ParsecT s u m a) where
  mempty = pure mempty

-- The monad below

instance MonadTrans (ParsecT s u) where
  lift action = ParsecT (\now done -> action >>= \x -> done (staying x now))

instance MonadIO m => MonadIO (ParsecT s u m) where
  liftIO = lift . liftIO

instance MonadState v m => MonadState v (ParsecT s u m) where
  state = lift . state

instance MonadReader r m => MonadReader r (ParsecT s u m) where
  ask = lift ask
  local change parser = ParsecT (\start done -> local change (attempt parser start return) >>= done)

instance MonadError e m => MonadError e (ParsecT s u m) where
  throwError = lift . throwError
  catchError parser handler = ParsecT $ \start done ->
    (attempt parser start return `catchError` \e -> attempt (handler e) start return) >>= done
