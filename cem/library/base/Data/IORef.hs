-- | References in IO. There are no threads, so every change is atomic.
module Data.IORef
  ( IORef, newIORef, readIORef, writeIORef, modifyIORef, modifyIORef', atomicModifyIORef, atomicModifyIORef',
    atomicWriteIORef
  ) where

import Cem.Mutable

atomicModifyIORef, atomicModifyIORef' :: IORef a -> (a -> (a, b)) -> IO b
atomicModifyIORef reference f = do
  (new, result) <- f <$> readIORef reference
  result <$ writeIORef reference new
atomicModifyIORef' reference f = do
  (!new, result) <- f <$> readIORef reference
  writeIORef reference new
  return $! result

atomicWriteIORef :: IORef a -> a -> IO ()
atomicWriteIORef = writeIORef
