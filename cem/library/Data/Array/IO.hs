-- | Mutable arrays in the IO monad, and moving bytes between them and handles.
module Data.Array.IO (IOArray, IOUArray, hGetArray, hPutArray, module Data.Array.MArray) where

import Cem.Array.Mutable
import Control.Exception (bracket)
import Control.Monad (forM_, when)
import Data.Array.MArray
import Data.Word (Word8)
import System.IO

-- | Gives the number of bytes read, which is less than was asked for only at the end of the file.
hGetArray :: Handle -> IOUArray Int Word8 -> Int -> IO Int
hGetArray handle buffer count = transfer "hGetArray" handle buffer count (go 0)
  where
    go done = do
      finished <- if done == count then return True else hIsEOF handle
      if finished then return done else readInto done >> go (done + 1)
    readInto offset = hGetChar handle >>= unsafeWrite buffer offset . toEnum . fromEnum

hPutArray :: Handle -> IOUArray Int Word8 -> Int -> IO ()
hPutArray handle buffer count = transfer "hPutArray" handle buffer count $
  mapM (unsafeRead buffer) [0 .. count - 1] >>= hPutStr handle . map (toEnum . fromEnum)

-- | Checks a count against the buffer, and runs an action while each character of the handle is one byte.
transfer :: String -> Handle -> IOUArray Int Word8 -> Int -> IO a -> IO a
transfer location handle buffer count action = do
  room <- getNumElements buffer
  when (count < 0 || count > room) (ioError (userError (location ++ ": illegal buffer size " ++ show count)))
  bracket (hGetEncoding handle) (mapM_ (hSetEncoding handle)) $ \encoding ->
    forM_ encoding (\_ -> hSetEncoding handle char8) >> action
