{-# LANGUAGE ImplicitParams, TypeFamilies #-}

-- | Call stacks. A function whose context has 'HasCallStack' is told where it was called.
module GHC.Stack
  ( HasCallStack, CallStack, SrcLoc (..), callStack, emptyCallStack, freezeCallStack, fromCallSiteList, getCallStack,
    popCallStack, prettyCallStack, prettySrcLoc, pushCallStack, withFrozenCallStack, currentCallStack, whoCreated
  ) where

import qualified Cem.IsList as Exts
import Cem.CallStack

{-# NEWER CallStack, SrcLoc, srcLocPackage, srcLocModule, srcLocFile, srcLocStartLine, srcLocStartCol #-}
{-# NEWER srcLocEndLine, srcLocEndCol, callStack, emptyCallStack, freezeCallStack, fromCallSiteList, getCallStack #-}
{-# NEWER popCallStack, prettyCallStack, prettySrcLoc, pushCallStack, withFrozenCallStack, currentCallStack #-}
{-# NEWER whoCreated #-}

-- | That of the function in which this is used.
callStack :: HasCallStack => CallStack
callStack = popCallStack ?callStack

emptyCallStack :: CallStack
emptyCallStack = EmptyCallStack

freezeCallStack :: CallStack -> CallStack
freezeCallStack = FreezeCallStack

fromCallSiteList :: [(String, SrcLoc)] -> CallStack
fromCallSiteList = foldr (uncurry PushCallStack) EmptyCallStack

pushCallStack :: (String, SrcLoc) -> CallStack -> CallStack
pushCallStack = uncurry pushCall

popCallStack :: CallStack -> CallStack
popCallStack (PushCallStack _ _ callers) = callers
popCallStack stack = stack

-- | No call within the argument is added to the stack.
withFrozenCallStack :: HasCallStack => (HasCallStack => a) -> a
withFrozenCallStack body = let ?callStack = FreezeCallStack (popCallStack ?callStack) in body

-- | These two tell of a profiler's stacks, and so are always empty.
currentCallStack :: IO [String]
currentCallStack = pure []

whoCreated :: a -> IO [String]
whoCreated _ = pure []

instance Exts.IsList CallStack where
  type Item CallStack = (String, SrcLoc)
  fromList = fromCallSiteList
  toList = getCallStack
