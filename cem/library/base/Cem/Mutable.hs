-- | References, and the ways between actions and pure values.
module Cem.Mutable where

import Cem.Base
import Prelude ()

newtype IORef a = IORef (Elements a)

instance Eq (IORef a) where
  IORef a == IORef b = primSameObject a b

newIORef :: a -> IO (IORef a)
newIORef x = IORef <$> primNewReference x

readIORef :: IORef a -> IO a
readIORef (IORef cell) = primReadArray cell 0

writeIORef :: IORef a -> a -> IO ()
writeIORef (IORef cell) = primWriteArray cell 0

{-# INLINE modifyIORef #-}
{-# INLINE modifyIORef' #-}
modifyIORef, modifyIORef' :: IORef a -> (a -> a) -> IO ()
modifyIORef reference f = readIORef reference >>= \x -> writeIORef reference (f x)
modifyIORef' reference f = readIORef reference >>= \x -> writeIORef reference $! f x

unsafePerformIO :: IO a -> a
unsafePerformIO = primRun

-- | The thunk is made inside the action, so that each run of the action makes its own.
{-# NOINLINE unsafeInterleaveIO #-}
unsafeInterleaveIO :: IO a -> IO a
unsafeInterleaveIO action = primBind (primReturn ()) (\_ -> primReturn (primRun action))

fixIO :: (a -> IO a) -> IO a
fixIO f = do
  cell <- newIORef tooEarly
  result <- unsafeInterleaveIO (readIORef cell) >>= f
  writeIORef cell result
  return result

foreign import later "raiseNonTermination" tooEarly :: a
