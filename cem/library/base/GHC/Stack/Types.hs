-- | Call stacks, with their constructors.
module GHC.Stack.Types
  ( HasCallStack, CallStack (..), SrcLoc (..), emptyCallStack, freezeCallStack, fromCallSiteList, getCallStack,
    pushCallStack
  ) where

import Cem.CallStack
import GHC.Stack
