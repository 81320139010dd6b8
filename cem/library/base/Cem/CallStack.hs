{-# LANGUAGE ImplicitParams #-}

-- | Where a function was called from. The type checker adds each call to the implicit parameter.
module Cem.CallStack where

import Cem.Base
import Cem.Show
import Prelude ()

type HasCallStack = (?callStack :: CallStack)

-- | Calls are no longer added to one that is frozen.
data CallStack = EmptyCallStack | PushCallStack String SrcLoc CallStack | FreezeCallStack CallStack

data SrcLoc = SrcLoc
  { srcLocPackage, srcLocModule, srcLocFile :: String,
    srcLocStartLine, srcLocStartCol, srcLocEndLine, srcLocEndCol :: Int
  }
  deriving (Eq, Show)

instance Show CallStack where
  showsPrec _ = shows . getCallStack

{-# NOINLINE pushCall #-}
pushCall :: String -> SrcLoc -> CallStack -> CallStack
pushCall _ _ frozen@(FreezeCallStack _) = frozen
pushCall function place callers = PushCallStack function place callers

-- | The latest call comes first.
getCallStack :: CallStack -> [(String, SrcLoc)]
getCallStack EmptyCallStack = []
getCallStack (PushCallStack function place callers) = (function, place) : getCallStack callers
getCallStack (FreezeCallStack stack) = getCallStack stack

prettySrcLoc :: SrcLoc -> String
prettySrcLoc (SrcLoc package name file line column _ _) =
  file ++ ':' : shows line (':' : shows column (" in " ++ package ++ ':' : name))

prettyCallStack :: CallStack -> String
prettyCallStack stack = case getCallStack stack of
  [] -> ""
  calls -> "CallStack (from HasCallStack):" ++ describe calls
  where
    describe [] = ""
    describe ((function, place) : rest) = "\n  " ++ function ++ ", called at " ++ prettySrcLoc place ++ describe rest
