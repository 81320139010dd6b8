{-# LANGUAGE ImplicitParams, PatternSynonyms #-}

-- | The exceptions that compiled code and the Prelude raise.
module Cem.Failure (module Cem.Failure, ErrorCall (.., ErrorCall)) where

import Cem.Base
import Cem.CallStack
import Cem.Exception
import Cem.Kind
import Cem.Read
import Cem.Show
import Cem.Typeable
import Prelude ()

-- Calls of error

-- | A message, and the calls that led to it if those are known.
data ErrorCall = ErrorCallWithLocation String String
  deriving (Eq, Ord)

pattern ErrorCall :: String -> ErrorCall
pattern ErrorCall message <- ErrorCallWithLocation message _
  where
    ErrorCall message = ErrorCallWithLocation message ""

{-# COMPLETE ErrorCall #-}

instance Show ErrorCall where
  show (ErrorCallWithLocation message []) = message
  show (ErrorCallWithLocation message calls) = message ++ '\n' : calls

instance Exception ErrorCall

{-# NOINLINE raiseErrorCall #-}
raiseErrorCall :: String -> a
raiseErrorCall message = throw (ErrorCall message)

-- | Where a program uses 'error' or 'undefined', the type checker puts one of these two.
{-# INLINE errorWithStack #-}
errorWithStack :: forall r (a :: TYPE r). HasCallStack => String -> a
errorWithStack = raisePlaced ?callStack

{-# INLINE undefinedWithStack #-}
undefinedWithStack :: forall r (a :: TYPE r). HasCallStack => a
undefinedWithStack = raisePlaced ?callStack "Prelude.undefined"

{-# NOINLINE raisePlaced #-}
raisePlaced :: forall r (a :: TYPE r). CallStack -> String -> a
raisePlaced stack message = throw (ErrorCallWithLocation message (prettyCallStack stack))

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

-- What compiled code raises. As in GHC, a text that starts with a place in the source ends its line.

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
patternFailure message = throw (PatternMatchFail (message ++ "\n"))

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
recordConstructionFailure message = throw (RecConError (message ++ "\n"))

newtype RecUpdError = RecUpdError String

instance Show RecUpdError where
  show (RecUpdError message) = message

instance Exception RecUpdError

{-# NOINLINE recordUpdateFailure #-}
recordUpdateFailure :: String -> a
recordUpdateFailure message = throw (RecUpdError (message ++ "\n"))

newtype NoMethodError = NoMethodError String

instance Show NoMethodError where
  show (NoMethodError message) = message

instance Exception NoMethodError

{-# NOINLINE missingMethod #-}
missingMethod :: String -> a
missingMethod message = throw (NoMethodError (message ++ "\n"))
