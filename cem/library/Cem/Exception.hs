-- | Throwing and catching, and the exceptions that compiled code and the Prelude raise.
module Cem.Exception where

import Cem.Base
import Cem.Read
import Cem.Show
import Prelude ()

-- | A type constructor and its arguments. The compiler supplies the instances of Typeable.
data TypeRep = TypeRep String [TypeRep]
  deriving Eq

class Typeable a where
  typeRepOf :: a -> TypeRep

cast :: forall a b. (Typeable a, Typeable b) => a -> Maybe b
cast x = if typeRepOf x == typeRepOf (undefined :: b) then Just (primOpaque x) else Nothing

-- | All that is ever raised is one of these.
data SomeException = forall e. Exception e => SomeException e

class (Typeable e, Show e) => Exception e where
  toException :: e -> SomeException
  fromException :: SomeException -> Maybe e
  displayException :: e -> String
  toException = SomeException
  fromException (SomeException e) = cast e
  displayException = show

instance Show SomeException where
  showsPrec outer (SomeException e) = showsPrec outer e

instance Exception SomeException where
  toException e = e
  fromException = Just
  displayException (SomeException e) = displayException e

throw :: Exception e => e -> a
throw e = primRaise (toException e)

-- | It does nothing, but the optimiser evaluates nothing early across an effect that the user might see.
foreign import ccall "process_keep_order" keepOrder :: IO ()

throwIO :: Exception e => e -> IO a
throwIO e = keepOrder >>= \_ -> throw e

catch :: Exception e => IO a -> (e -> IO a) -> IO a
catch action handler = primCatch action (\raised -> maybe (throwIO raised) handler (fromException raised))

onException :: IO a -> IO b -> IO a
onException action cleanUp = primCatch action (\raised -> cleanUp >> throwIO (raised :: SomeException))

finally :: IO a -> IO b -> IO a
finally action cleanUp = (action `onException` cleanUp) <* cleanUp

bracket :: IO a -> (a -> IO b) -> (a -> IO c) -> IO c
bracket acquire release use = acquire >>= \resource -> use resource `finally` release resource

evaluate :: a -> IO a
evaluate x = keepOrder >>= \_ -> x `seq` return x

-- Calls of error

newtype ErrorCall = ErrorCall String
  deriving (Eq, Ord)

-- | An ErrorCall that also knows which function was called where. A handler for ErrorCall sees only the message.
data PlacedError = PlacedError String String String

instance Show ErrorCall where
  showsPrec _ (ErrorCall message) = showString message

instance Show PlacedError where
  showsPrec _ (PlacedError message function place) =
    showString (message ++ "\nCallStack (from HasCallStack):\n  " ++ function ++ ", called at " ++ place)

instance Exception PlacedError

instance Exception ErrorCall where
  fromException (SomeException e) = case cast e of
    Just (PlacedError message _ _) -> Just (ErrorCall message)
    Nothing -> cast e

{-# NOINLINE raiseErrorCall #-}
raiseErrorCall :: String -> a
raiseErrorCall message = throw (ErrorCall message)

{-# NOINLINE errorAt #-}
errorAt :: String -> String -> a
errorAt place message = throw (PlacedError message "error" place)

{-# NOINLINE undefinedAt #-}
undefinedAt :: String -> a
undefinedAt place = throw (PlacedError "Prelude.undefined" "undefined" place)

-- Arithmetic

data ArithException = Overflow | Underflow | LossOfPrecision | DivideByZero | Denormal | RatioZeroDenominator
  deriving (Eq, Ord)

instance Show ArithException where
  show Overflow = "arithmetic overflow"
  show Underflow = "arithmetic underflow"
  show LossOfPrecision = "loss of precision"
  show DivideByZero = "divide by zero"
  show Denormal = "denormal"
  show RatioZeroDenominator = "Ratio has zero denominator"

instance Exception ArithException

{-# NOINLINE raiseDivideByZero #-}
{-# NOINLINE raiseOverflow #-}
{-# NOINLINE raiseZeroDenominator #-}
raiseDivideByZero, raiseOverflow, raiseZeroDenominator :: a
raiseDivideByZero = throw DivideByZero
raiseOverflow = throw Overflow
raiseZeroDenominator = throw RatioZeroDenominator

-- Ending the program

data ExitCode = ExitSuccess | ExitFailure Int
  deriving (Eq, Ord, Show, Read)

instance Exception ExitCode

-- What compiled code raises

data NonTermination = NonTermination

instance Show NonTermination where
  show NonTermination = "<<loop>>"

instance Exception NonTermination

{-# NOINLINE raiseNonTermination #-}
raiseNonTermination :: a
raiseNonTermination = throw NonTermination

newtype PatternMatchFail = PatternMatchFail String

instance Show PatternMatchFail where
  show (PatternMatchFail message) = message

instance Exception PatternMatchFail

{-# NOINLINE patternFailure #-}
patternFailure :: String -> a
patternFailure message = throw (PatternMatchFail message)

newtype RecSelError = RecSelError String

instance Show RecSelError where
  show (RecSelError message) = message

instance Exception RecSelError

{-# NOINLINE recordSelectorFailure #-}
recordSelectorFailure :: String -> a
recordSelectorFailure message = throw (RecSelError message)

newtype RecConError = RecConError String

instance Show RecConError where
  show (RecConError message) = message

instance Exception RecConError

{-# NOINLINE recordConstructionFailure #-}
recordConstructionFailure :: String -> a
recordConstructionFailure message = throw (RecConError message)

newtype RecUpdError = RecUpdError String

instance Show RecUpdError where
  show (RecUpdError message) = message

instance Exception RecUpdError

{-# NOINLINE recordUpdateFailure #-}
recordUpdateFailure :: String -> a
recordUpdateFailure message = throw (RecUpdError message)

newtype NoMethodError = NoMethodError String

instance Show NoMethodError where
  show (NoMethodError message) = message

instance Exception NoMethodError

{-# NOINLINE missingMethod #-}
missingMethod :: String -> a
missingMethod message = throw (NoMethodError message)
