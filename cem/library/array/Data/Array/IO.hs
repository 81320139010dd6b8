-- | Mutable arrays in the IO monad, and moving bytes between them and handles.
module Data.Array.IO (IOArray, IOUArray, hGetArray, hPutArray, module Data.Array.MArray) where

import Cem.Array.Mutable
import Cem.IOError (Handle, illegalSize)
import Cem.Packed.Handle
import Cem.Packed.Slice (pack, size, unpack)
import Control.Monad (when, zipWithM_)
import Data.Array.MArray
import Data.Word (Word8)

{-# NEWER modifyArray, modifyArray', newGenArray #-}

-- | Gives the number of bytes read, which is less than was asked for only at the end of the file.
hGetArray :: Handle -> IOUArray Int Word8 -> Int -> IO Int
hGetArray handle buffer count = do
  checkCount "hGetArray" handle buffer count
  bytes <- getBytes "hGetBuf" handle count
  size bytes <$ zipWithM_ (unsafeWrite buffer) [0 ..] (unpack bytes)

hPutArray :: Handle -> IOUArray Int Word8 -> Int -> IO ()
hPutArray handle buffer count = do
  checkCount "hPutArray" handle buffer count
  mapM (unsafeRead buffer) [0 .. count - 1] >>= putBytes handle . pack

checkCount :: String -> Handle -> IOUArray Int Word8 -> Int -> IO ()
checkCount location handle buffer count = do
  room <- getNumElements buffer
  when (count < 0 || count > room) (ioError (illegalSize location handle count))
