-- | The constraint that asks GHC for a call stack. Here it always holds, and an error names only its own place.
module GHC.Stack (HasCallStack) where

class HasCallStack

instance HasCallStack
