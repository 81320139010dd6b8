-- | Bytes through handles, past their encodings and newline modes. The location is the name that an error gives.
module Cem.Packed.Handle (getArrived, getBytes, getByteLine, putBytes) where

import Cem.Base
import Cem.Handle
import Cem.IOError
import Cem.Packed.Slice

foreign import ccall "handle_await_bytes" awaitBytes :: Bytes -> Bytes -> IO Int
foreign import ccall "handle_take_bytes" takeBytes :: Bytes -> Int -> Int -> IO Bytes
foreign import ccall "handle_put_bytes" putInStream :: Bytes -> Bytes -> Int -> Int -> IO Int

-- | Waits for some bytes, and takes at most so many, as far as the first that is `stop`. At the end it gives none.
arrived :: String -> Handle -> Int -> Int -> IO ByteString
arrived location handle most stop = do
  _ <- checked location handle (awaitBytes (handleState handle) (handleState stdout))
  whole <$> takeBytes (handleState handle) most stop

getArrived, getBytes :: String -> Handle -> Int -> IO ByteString
getArrived location handle most
  | most < 0 = ioError (IOError (Just handle) illegalOperationErrorType complaint "" Nothing)
  | most == 0 = pure mempty
  | otherwise = arrived location handle most (-1)
  where
    complaint = "hGet: illegal ByteString size " ++ showsPrec 9 most ""
getBytes location handle = go []
  where
    go pieces wanted = getArrived location handle wanted >>= \piece ->
      if size piece == 0 then pure $! joined (reverse pieces) else go (piece : pieces) (wanted - size piece)

getByteLine :: Handle -> IO ByteString
getByteLine handle = go []
  where
    go pieces = arrived location handle maxBound (ord '\n') >>= \piece -> case size piece - 1 of
      -1 | null pieces -> failOn location handle endOfFile
      -1 -> finish pieces
      final | unitAt piece final == '\n' -> finish (part 0 final piece : pieces)
      _ -> go (piece : pieces)
    location = "Data.ByteString.hGetLine"
    finish [only] = pure only
    finish pieces = pure $! joined (reverse pieces)

putBytes :: Handle -> ByteString -> IO ()
putBytes handle (ByteString (Slice bytes start count)) =
  void (checked "hPutBuf" handle (putInStream (handleState handle) bytes start count))
