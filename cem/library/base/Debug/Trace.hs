-- | Messages on stderr from pure code.
module Debug.Trace
  ( trace, traceId, traceShow, traceShowId, traceStack, traceIO, traceM, traceShowM, putTraceMsg, traceEvent,
    traceEventIO, traceMarker, traceMarkerIO, traceWith, traceShowWith, traceEventWith, flushEventLog
  ) where

import Cem.Handle
import Cem.Mutable

{-# NEWER flushEventLog, traceEventWith, traceShowWith, traceWith #-}

-- | The message is evaluated first, so that any traces within it come out whole.
traceIO, putTraceMsg :: String -> IO ()
traceIO message = foldr seq (hPutStrLn stderr message) message
putTraceMsg = traceIO

{-# NOINLINE trace #-}
trace, traceStack :: String -> a -> a
trace message x = unsafePerformIO (x <$ traceIO message)
traceStack = trace

traceId :: String -> String
traceId message = trace message message

traceShow :: Show a => a -> b -> b
traceShow = trace . show

traceShowId :: Show a => a -> a
traceShowId x = traceShow x x

traceWith :: (a -> String) -> a -> a
traceWith describe x = trace (describe x) x

traceShowWith :: Show b => (a -> b) -> a -> a
traceShowWith f = traceWith (show . f)

traceM :: Applicative f => String -> f ()
traceM message = trace message (pure ())

traceShowM :: (Show a, Applicative f) => a -> f ()
traceShowM = traceM . show

-- There is no event log. These do what GHC's do when it is off.

traceEvent, traceMarker :: String -> a -> a
traceEvent _ x = x
traceMarker = traceEvent

traceEventIO, traceMarkerIO :: String -> IO ()
traceEventIO _ = pure ()
traceMarkerIO = traceEventIO

traceEventWith :: (a -> String) -> a -> a
traceEventWith _ x = x

flushEventLog :: IO ()
flushEventLog = pure ()
