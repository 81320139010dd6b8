{-# LANGUAGE ImplicitParams #-}

-- | Exceptions. With one thread and no signals, none is ever asynchronous, and masking is only remembered.
module Control.Exception
  ( SomeException (..), Exception (..), IOException, ArithException (..), ArrayException (..), AssertionFailed (..),
    SomeAsyncException (..), AsyncException (..), asyncExceptionToException, asyncExceptionFromException,
    NonTermination (..), NoMethodError (..), PatternMatchFail (..), RecConError (..), RecSelError (..),
    RecUpdError (..), ErrorCall (..), TypeError (..), throw, throwIO, ioError, catch, catches, Handler (..), catchJust,
    handle, handleJust, try, tryJust, evaluate, mapException, assert, bracket, bracket_, bracketOnError, finally,
    onException, MaskingState (..), mask, mask_, uninterruptibleMask, uninterruptibleMask_, getMaskingState,
    interruptible, allowInterrupt, BlockedIndefinitelyOnMVar (..), BlockedIndefinitelyOnSTM (..), Deadlock (..),
    NestedAtomically (..), AllocationLimitExceeded (..), CompactionFailed (..)
  ) where

import Cem.CallStack
import Cem.Exception
import Cem.Failure
import Cem.IOError (IOException)
import Cem.Mutable
import Cem.Typeable

{-# NEWER AllocationLimitExceeded, BlockedIndefinitelyOnMVar, BlockedIndefinitelyOnSTM, CompactionFailed #-}
{-# NEWER Deadlock, ErrorCallWithLocation, NestedAtomically #-}

-- Catching

handle :: Exception e => (e -> IO a) -> IO a -> IO a
handle = flip catch

catchJust :: Exception e => (e -> Maybe b) -> IO a -> (b -> IO a) -> IO a
catchJust select action handler = action `catch` \e -> maybe (throwIO e) handler (select e)

handleJust :: Exception e => (e -> Maybe b) -> (b -> IO a) -> IO a -> IO a
handleJust select = flip (catchJust select)

try :: Exception e => IO a -> IO (Either e a)
try = tryJust Just

tryJust :: Exception e => (e -> Maybe b) -> IO a -> IO (Either b a)
tryJust select action = catchJust select (Right <$> action) (pure . Left)

data Handler a = forall e. Exception e => Handler (e -> IO a)

instance Functor Handler where
  fmap f (Handler handler) = Handler (fmap f . handler)

catches :: IO a -> [Handler a] -> IO a
catches action handlers = action `catch` \raised -> foldr (offer raised) (throwIO raised) handlers
  where
    offer :: SomeException -> Handler b -> IO b -> IO b
    offer raised (Handler handler) others = maybe others handler (fromException raised)

mapException :: (Exception e, Exception f) => (e -> f) -> a -> a
mapException change x = unsafePerformIO (evaluate x `catch` (throwIO . change))

bracket_ :: IO a -> IO b -> IO c -> IO c
bracket_ before after action = bracket before (const after) (const action)

bracketOnError :: IO a -> (a -> IO b) -> (a -> IO c) -> IO c
bracketOnError acquire release use = acquire >>= \resource -> use resource `onException` release resource

-- More types

{-# INLINE assert #-}
assert :: HasCallStack => Bool -> a -> a
assert condition x = if condition then x else failAssertion ?callStack

{-# NOINLINE failAssertion #-}
failAssertion :: CallStack -> a
failAssertion stack = throw (AssertionFailed ("Assertion failed\n" ++ prettyCallStack stack))

newtype AssertionFailed = AssertionFailed String

instance Show AssertionFailed where
  show (AssertionFailed message) = message

instance Exception AssertionFailed

newtype TypeError = TypeError String

instance Show TypeError where
  show (TypeError message) = message

instance Exception TypeError

data ArrayException = IndexOutOfBounds String | UndefinedElement String
  deriving (Eq, Ord)

instance Show ArrayException where
  show problem = case problem of
    IndexOutOfBounds detail -> "array index out of range" `with` detail
    UndefinedElement detail -> "undefined array element" `with` detail
    where
      with message detail = if null detail then message else message ++ ": " ++ detail

instance Exception ArrayException

data SomeAsyncException = forall e. Exception e => SomeAsyncException e

instance Show SomeAsyncException where
  showsPrec outer (SomeAsyncException e) = showsPrec outer e

instance Exception SomeAsyncException

asyncExceptionToException :: Exception e => e -> SomeException
asyncExceptionToException = toException . SomeAsyncException

asyncExceptionFromException :: Exception e => SomeException -> Maybe e
asyncExceptionFromException raised = fromException raised >>= \(SomeAsyncException e) -> cast e

data AsyncException = StackOverflow | HeapOverflow | ThreadKilled | UserInterrupt
  deriving (Eq, Ord)

instance Show AsyncException where
  show StackOverflow = "stack overflow"
  show HeapOverflow = "heap overflow"
  show ThreadKilled = "thread killed"
  show UserInterrupt = "user interrupt"

instance Exception AsyncException where
  toException = asyncExceptionToException
  fromException = asyncExceptionFromException

-- Masking

data MaskingState = Unmasked | MaskedInterruptible | MaskedUninterruptible
  deriving (Eq, Show)

{-# NOINLINE maskingState #-}
maskingState :: IORef MaskingState
maskingState = unsafePerformIO (newIORef Unmasked)

getMaskingState :: IO MaskingState
getMaskingState = readIORef maskingState

withMasking :: (MaskingState -> MaskingState) -> IO a -> IO a
withMasking change action =
  bracket getMaskingState (writeIORef maskingState) (\old -> writeIORef maskingState (change old) >> action)

mask, uninterruptibleMask :: ((forall a. IO a -> IO a) -> IO b) -> IO b
mask body = getMaskingState >>= \old -> mask_ (body (withMasking (const old)))
uninterruptibleMask body = getMaskingState >>= \old -> uninterruptibleMask_ (body (withMasking (const old)))

mask_, uninterruptibleMask_, interruptible :: IO a -> IO a
mask_ = withMasking (\old -> if old == Unmasked then MaskedInterruptible else old)
uninterruptibleMask_ = withMasking (const MaskedUninterruptible)
interruptible = withMasking (\old -> if old == MaskedInterruptible then Unmasked else old)

allowInterrupt :: IO ()
allowInterrupt = interruptible (pure ())

-- What threads, transactions and compact regions raise. Here only a program's own code does.

data BlockedIndefinitelyOnMVar = BlockedIndefinitelyOnMVar

instance Show BlockedIndefinitelyOnMVar where
  show BlockedIndefinitelyOnMVar = "thread blocked indefinitely in an MVar operation"

instance Exception BlockedIndefinitelyOnMVar

data BlockedIndefinitelyOnSTM = BlockedIndefinitelyOnSTM

instance Show BlockedIndefinitelyOnSTM where
  show BlockedIndefinitelyOnSTM = "thread blocked indefinitely in an STM transaction"

instance Exception BlockedIndefinitelyOnSTM

data Deadlock = Deadlock

instance Show Deadlock where
  show Deadlock = "<<deadlock>>"

instance Exception Deadlock

data NestedAtomically = NestedAtomically

instance Show NestedAtomically where
  show NestedAtomically = "Control.Concurrent.STM.atomically was nested"

instance Exception NestedAtomically

data AllocationLimitExceeded = AllocationLimitExceeded

instance Show AllocationLimitExceeded where
  show AllocationLimitExceeded = "allocation limit exceeded"

instance Exception AllocationLimitExceeded where
  toException = asyncExceptionToException
  fromException = asyncExceptionFromException

newtype CompactionFailed = CompactionFailed String

instance Show CompactionFailed where
  show (CompactionFailed reason) = "compaction failed: " ++ reason

instance Exception CompactionFailed
