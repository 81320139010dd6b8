-- | Throwing and catching.
module Cem.Exception where

import Cem.Base
import Cem.Kind
import Cem.Show
import Cem.Typeable
import Prelude ()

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

throw :: forall r (a :: TYPE r) e. Exception e => e -> a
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
