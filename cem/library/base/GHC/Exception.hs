-- | The exceptions that the language itself raises, and the call stacks that they show.
module GHC.Exception
  ( Exception (..), SomeException (..), throw, ErrorCall (..), ArithException (..), divZeroException, overflowException,
    ratioZeroDenomException, underflowException, errorCallException, errorCallWithCallStackException, CallStack,
    SrcLoc (..), fromCallSiteList, getCallStack, prettyCallStack, prettyCallStackLines, prettySrcLoc
  ) where

import Control.Exception
import GHC.Stack

divZeroException, overflowException, ratioZeroDenomException, underflowException :: SomeException
divZeroException = toException DivideByZero
overflowException = toException Overflow
ratioZeroDenomException = toException RatioZeroDenominator
underflowException = toException Underflow

errorCallException :: String -> SomeException
errorCallException = toException . ErrorCall

errorCallWithCallStackException :: String -> CallStack -> SomeException
errorCallWithCallStackException message = toException . ErrorCallWithLocation message . prettyCallStack

prettyCallStackLines :: CallStack -> [String]
prettyCallStackLines = lines . prettyCallStack
