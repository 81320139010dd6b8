-- | Text through handles. Their buffers, encodings and checks are in C: see handle.h.
module Cem.Handle where

import Cem.Base
import Cem.Exception
import Cem.IOError
import Cem.Ix
import Cem.Mutable
import Cem.Read
import Cem.Show
import Cem.Text
import Prelude ()

-- | In the order of platform.h's OpenMode.
data IOMode = ReadMode | WriteMode | AppendMode | ReadWriteMode
  deriving (Eq, Ord, Enum, Ix, Show, Read)

foreign import ccall unsafe "handle_new" newState :: Int -> Int -> IO Bytes
foreign import ccall "handle_open" openStream :: Bytes -> Int -> IO Int
foreign import ccall "handle_close" closeState :: Bytes -> IO Int
foreign import ccall "handle_put" putInState :: Bytes -> Char -> IO Int
foreign import ccall "handle_commit" commitState :: Bytes -> IO Int
foreign import ccall "handle_abandon" abandonState :: Bytes -> IO ()
foreign import ccall "handle_flush" flushState :: Bytes -> IO Int
foreign import ccall "handle_peek" peekState :: Bytes -> Bytes -> IO Int
foreign import ccall "handle_take" takeFromState :: Bytes -> Int -> IO Bytes
foreign import ccall "handle_begin_contents" beginContents :: Bytes -> IO Int
foreign import ccall "handle_peek_contents" peekContents :: Bytes -> Bytes -> IO Int

-- | Raises the error if the result is one.
{-# INLINE checked #-}
checked :: String -> Handle -> IO Int -> IO Int
checked location handle action = action >>= \status -> if status < 0 then failOn location handle status else pure status

failOn :: String -> Handle -> Int -> IO a
failOn location handle = raiseStatus location (Just handle) (handleName handle)

newHandle :: FilePath -> Int -> IOMode -> IO Handle
newHandle name stream mode = Handle name <$> newState stream (fromEnum mode)

{-# NOINLINE stdin #-}
{-# NOINLINE stdout #-}
{-# NOINLINE stderr #-}
stdin, stdout, stderr :: Handle
stdin = unsafePerformIO (newHandle "<stdin>" 0 ReadMode)
stdout = unsafePerformIO (newHandle "<stdout>" 1 WriteMode)
stderr = unsafePerformIO (newHandle "<stderr>" 2 WriteMode)

-- The words at the start of a handle's state, as in handle.h

pendingField, roomField, statusField, modeField, bufferingField :: Int
pendingField = 0
roomField = 1
statusField = 2
modeField = 3
bufferingField = 4

-- | Where the bytes that wait to be written begin.
pendingOffset :: Int
pendingOffset = 104

readField :: Int -> Handle -> IO Int
readField field handle = primReadWord64 (handleState handle) field

hIsOpen, hIsClosed :: Handle -> IO Bool
hIsOpen handle = (== 0) <$> readField statusField handle
hIsClosed handle = (== 2) <$> readField statusField handle

-- Writing

-- | If the text fails part of the way, its unfinished line is not written, as in GHC.
{-# NOINLINE hPutStr #-}
hPutStr :: Handle -> String -> IO ()
hPutStr handle text = writing handle (putText handle text)

{-# NOINLINE hPutStrLn #-}
hPutStrLn :: Handle -> String -> IO ()
hPutStrLn handle text = writing handle (putText handle text >> putSlowly handle '\n')

{-# NOINLINE hPutChar #-}
hPutChar :: Handle -> Char -> IO ()
hPutChar handle c = do
  _ <- checked "hPutChar" handle (putInState (handleState handle) c)
  void (checked "hPutChar" handle (commitState (handleState handle)))

{-# INLINE writing #-}
writing :: Handle -> IO () -> IO ()
writing handle@(Handle _ state) action = do
  action `onException` abandonState state
  void (checked "hPutStr" handle (commitState state))

-- | Plain ASCII goes straight into the buffer. Evaluating the text may itself write or flush, so the count is read
-- afresh for each character.
putText :: Handle -> String -> IO ()
putText handle@(Handle _ state) = go
  where
    go [] = pure ()
    go (!c : cs) = do
      pending <- primReadWord64 state pendingField
      room <- primReadWord64 state roomField
      if pending < room && primWordLess (ord c - 32) 96
        then primWriteWord8 state (pendingOffset + pending) (ord c) >> primWriteWord64 state pendingField (pending + 1)
        else putSlowly handle c
      go cs

{-# INLINE putSlowly #-}
putSlowly :: Handle -> Char -> IO ()
putSlowly handle c = putInState (handleState handle) c >>= \status -> when (status < 0) (failToPut handle status)

-- | GHC meets a character that the encoding lacks only as it empties its buffer, if it has one, and names that step.
{-# NOINLINE failToPut #-}
failToPut :: Handle -> Int -> IO ()
failToPut handle status = readField bufferingField handle >>= \buffering -> failOn (location buffering) handle status
  where
    location buffering
      | status /= invalidCharacter = "hPutStr"
      | buffering == unbuffered = "hPutChar"
      | otherwise = "commitBuffer"
    unbuffered = 2

hFlush, hClose :: Handle -> IO ()
hFlush handle = void (checked "hFlush" handle (flushState (handleState handle)))
hClose handle = void (checked "hClose" handle (closeState (handleState handle)))

-- Reading. Before it waits for stdin, C writes whatever stdout holds, for that may be a prompt.

-- | How much 'takeFromState' takes of the text that has arrived, as in handle.h.
oneChar, oneLine, allArrived :: Int
oneChar = 0
oneLine = 1
allArrived = 2

-- | Waits for the next character and gives it, or a negative status.
peek :: Handle -> IO Int
peek handle = peekState (handleState handle) (handleState stdout)

hGetChar :: Handle -> IO Char
hGetChar handle = do
  code <- checked "hGetChar" handle (peek handle)
  unsafeChr code <$ takeFromState (handleState handle) oneChar

hGetLine :: Handle -> IO String
hGetLine handle = checked "hGetLine" handle (peek handle) >>= restOfLine
  where
    restOfLine next
      | next == endOfFile = pure []
      | next < 0 = failOn "hGetLine" handle next
      | next == ord '\n' = [] <$ takeFromState (handleState handle) oneChar
      | otherwise = liftA2 unpackOnto (takeFromState (handleState handle) oneLine) (peek handle >>= restOfLine)

hGetContents :: Handle -> IO String
hGetContents handle@(Handle _ state) = checked "hGetContents" handle (beginContents state) >> later
  where
    later = unsafeInterleaveIO (peekContents state (handleState stdout) >>= continue)
    continue next
      | next >= 0 = liftA2 unpackOnto (takeFromState state allArrived) later
      | next == endOfFile = [] <$ hClose handle
      | otherwise = failOn "hGetContents" handle next

-- Files

-- | Those that may still be open. A file has one writer or any number of readers, so that nothing overwrites a text
-- that is still being read lazily.
{-# NOINLINE openedFiles #-}
openedFiles :: IORef [Handle]
openedFiles = unsafePerformIO (newIORef [])

-- | The location is the name that an error gives.
openAs :: String -> FilePath -> IOMode -> IO Handle
openAs location path mode = do
  others <- readIORef openedFiles >>= listFoldr keepIfUnlocked (pure [])
  stream <- openStream (packString path) (fromEnum mode)
  when (stream < 0) (raiseStatus location Nothing path stream)
  handle <- newHandle path stream mode
  handle <$ writeIORef openedFiles (handle : others)
  where
    keepIfUnlocked other later = do
      closed <- hIsClosed other
      otherMode <- toEnum <$> readField modeField other
      when (not closed && handleName other == path && (mode /= ReadMode || otherMode /= ReadMode)) $
        ioError (IOError Nothing alreadyInUseErrorType location "file is locked" (Just path))
      if closed then later else (other :) <$> later

openFile :: FilePath -> IOMode -> IO Handle
openFile = openAs "openFile"

withFile :: FilePath -> IOMode -> (Handle -> IO a) -> IO a
withFile path mode = bracket (openFile path mode) hClose
