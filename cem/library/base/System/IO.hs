-- | Handles and files.
module System.IO
  ( IO, fixIO, FilePath, Handle, stdin, stdout, stderr, IOMode (..), withFile, openFile, hClose, readFile, readFile',
    writeFile, appendFile, hFileSize, hSetFileSize, hIsEOF, isEOF, BufferMode (..), hSetBuffering, hGetBuffering,
    hFlush, HandlePosn, hGetPosn, hSetPosn, SeekMode (..), hSeek, hTell, hIsOpen, hIsClosed, hIsReadable, hIsWritable,
    hIsSeekable, hIsTerminalDevice, hSetEcho, hGetEcho, hShow, hWaitForInput, hReady, hGetChar, hGetLine, hLookAhead,
    hGetContents, hGetContents', hPutChar, hPutStr, hPutStrLn, hPrint, interact, putChar, putStr, putStrLn, print,
    getChar, getLine, getContents, getContents', readIO, readLn, withBinaryFile, openBinaryFile, hSetBinaryMode,
    openTempFile, openBinaryTempFile, openTempFileWithDefaultPermissions, openBinaryTempFileWithDefaultPermissions,
    TextEncoding, hSetEncoding, hGetEncoding, utf8, utf8_bom, utf16, utf16be, utf16le, utf32, utf32be, utf32le,
    latin1, char8, localeEncoding, mkTextEncoding, Newline (..), NewlineMode (..), hSetNewlineMode, nativeNewline,
    noNewlineTranslation, universalNewlineMode, nativeNewlineMode
  ) where

import Cem.Base
import Cem.Exception
import Cem.Handle
import Cem.IOError
import Cem.Ix
import Cem.Mutable

foreign import ccall "handle_status" statusOf :: Bytes -> IO Int
foreign import ccall "handle_position" positionOf :: Bytes -> IO Int
foreign import ccall "handle_size" sizeOf :: Bytes -> IO Int
foreign import ccall "handle_seek" seekState :: Bytes -> Int -> Int -> IO Int
foreign import ccall "handle_resize" resizeState :: Bytes -> Int -> IO Int
foreign import ccall "handle_is_terminal" isTerminal :: Bytes -> IO Bool

-- | The words of a handle's state that hold its settings, as in handle.h.
blockSizeField, encodingField, chosenEncodingField, crlfInField, crlfOutField :: Int
blockSizeField = 5
encodingField = 6
chosenEncodingField = 7
crlfInField = 8
crlfOutField = 9

call :: String -> (Bytes -> IO Int) -> Handle -> IO Int
call location function handle = checked location handle (function (handleState handle))

-- | Taking away the room makes C look at the settings again.
configure :: String -> Handle -> [(Int, Int)] -> IO ()
configure location handle settings = do
  closed <- hIsClosed handle
  when closed (void (call location statusOf handle))
  mapM_ (uncurry (primWriteWord64 (handleState handle))) ((roomField, 0) : settings)

-- Reading and writing

hPrint :: Show a => Handle -> a -> IO ()
hPrint handle = hPutStrLn handle . show

hIsEOF, hReady :: Handle -> IO Bool
hIsEOF handle = do
  next <- peek handle
  when (next < 0 && next /= endOfFile && next /= invalidBytes) (failOn "hIsEOF" handle next)
  pure (next == endOfFile)
hReady handle = hWaitForInput handle 0

isEOF :: IO Bool
isEOF = hIsEOF stdin

-- | The platform cannot poll, so this waits for as long as it takes.
hWaitForInput :: Handle -> Int -> IO Bool
hWaitForInput handle _ = True <$ checked "hWaitForInput" handle (peek handle)

hLookAhead :: Handle -> IO Char
hLookAhead handle = unsafeChr <$> checked "hLookAhead" handle (peek handle)

hGetContents' :: Handle -> IO String
hGetContents' handle = hGetContents handle >>= \text -> text <$ evaluate (length text)

getContents' :: IO String
getContents' = hGetContents' stdin

readFile' :: FilePath -> IO String
readFile' path = withFile path ReadMode hGetContents'

-- Properties

hIsReadable, hIsWritable, hIsSeekable, hIsTerminalDevice, hGetEcho :: Handle -> IO Bool
hIsReadable handle = (`elem` [ReadMode, ReadWriteMode]) <$> modeOf "hIsReadable" handle
hIsWritable handle = (/= ReadMode) <$> modeOf "hIsWritable" handle
hIsSeekable handle = do
  mode <- modeOf "hIsSeekable" handle
  position <- positionOf (handleState handle)
  pure (mode /= AppendMode && position >= 0)
hIsTerminalDevice handle = isTerminal (handleState handle)
hGetEcho = hIsTerminalDevice

-- | Echoing is up to the terminal, which is beyond the program's reach.
hSetEcho :: Handle -> Bool -> IO ()
hSetEcho handle _ = configure "hSetEcho" handle []

modeOf :: String -> Handle -> IO IOMode
modeOf location handle = call location statusOf handle >> toEnum <$> readField modeField handle

hShow :: Handle -> IO String
hShow handle = hIsOpen handle >>= \open -> if open then describe else pure "{closed}"
  where
    describe = do
      mode <- readField modeField handle
      buffering <- hGetBuffering handle
      let kind = ["readable", "writable", "writable (append)", "read-write"] !! mode
      pure ("{loc=" ++ handleName handle ++ ",type=" ++ kind ++ ",buffering=" ++ inWords buffering ++ "}")
    inWords NoBuffering = "none"
    inWords LineBuffering = "line"
    inWords (BlockBuffering size) = "block (" ++ maybe "8192" show size ++ ")"

-- Buffering

data BufferMode = NoBuffering | LineBuffering | BlockBuffering (Maybe Int)
  deriving (Eq, Ord, Show, Read)

hSetBuffering :: Handle -> BufferMode -> IO ()
hSetBuffering handle mode = case mode of
  BlockBuffering (Just size) | size <= 0 ->
    ioError (illegalSize "hSetBuffering" handle size) {errorFileName = Just (handleName handle)}
  BlockBuffering size -> set 0 (sum size)
  LineBuffering -> set 1 0
  NoBuffering -> set 2 0
  where
    set kind size = configure "hSetBuffering" handle [(bufferingField, kind), (blockSizeField, size)]

hGetBuffering :: Handle -> IO BufferMode
hGetBuffering handle = do
  configure "hGetBuffering" handle []
  kind <- readField bufferingField handle
  size <- readField blockSizeField handle
  pure ([BlockBuffering (if size > 0 then Just size else Nothing), LineBuffering, NoBuffering] !! kind)

-- Positions

-- | In the order of platform.h's SeekOrigin.
data SeekMode = AbsoluteSeek | RelativeSeek | SeekFromEnd
  deriving (Eq, Ord, Enum, Ix, Show, Read)

data HandlePosn = HandlePosn Handle Integer
  deriving Eq

instance Show HandlePosn where
  show (HandlePosn handle position) = show handle ++ " at position " ++ show position

hTell, hFileSize :: Handle -> IO Integer
hTell handle = toInteger <$> call "hGetPosn" positionOf handle
hFileSize handle = toInteger <$> call "hFileSize" sizeOf handle

hSeek :: Handle -> SeekMode -> Integer -> IO ()
hSeek handle mode offset = void (call "hSeek" (\state -> seekState state (fromInteger offset) (fromEnum mode)) handle)

hSetFileSize :: Handle -> Integer -> IO ()
hSetFileSize handle size = void (call "hSetFileSize" (`resizeState` fromInteger size) handle)

hGetPosn :: Handle -> IO HandlePosn
hGetPosn handle = HandlePosn handle <$> hTell handle

hSetPosn :: HandlePosn -> IO ()
hSetPosn (HandlePosn handle position) = hSeek handle AbsoluteSeek position

-- Encodings

-- | In the order of encoding.h.
data TextEncoding = Utf8 | Latin1 | Char8 | Binary | Utf16be | Utf16le | Utf32be | Utf32le | Utf8Bom | Utf16 | Utf32
  deriving Enum

instance Show TextEncoding where
  show encoding = words names !! fromEnum encoding
    where
      names = "UTF-8 ISO-8859-1 char8 binary UTF-16BE UTF-16LE UTF-32BE UTF-32LE UTF-8BOM UTF-16 UTF-32"

utf8, utf8_bom, utf16, utf16be, utf16le, utf32, utf32be, utf32le, latin1, char8, localeEncoding :: TextEncoding
utf8 = Utf8
utf8_bom = Utf8Bom
utf16 = Utf16
utf16be = Utf16be
utf16le = Utf16le
utf32 = Utf32
utf32be = Utf32be
utf32le = Utf32le
latin1 = Latin1
char8 = Char8
localeEncoding = utf8

mkTextEncoding :: String -> IO TextEncoding
mkTextEncoding name = maybe (ioError unknown) pure (lookup (plain name) known)
  where
    plain text = [if 'a' <= c && c <= 'z' then chr (ord c - 32) else c | c <- text, c /= '-']
    known = ("LATIN1", latin1) : [(plain (show encoding), encoding) | encoding <- [Utf8 ..]]
    unknown = IOError Nothing doesNotExistErrorType "mkTextEncoding" ("unknown encoding:" ++ name) Nothing

hSetEncoding :: Handle -> TextEncoding -> IO ()
hSetEncoding handle encoding =
  configure "hSetEncoding" handle [(field, fromEnum encoding) | field <- [encodingField, chosenEncodingField]]

hGetEncoding :: Handle -> IO (Maybe TextEncoding)
hGetEncoding handle = readField chosenEncodingField handle >>= \number -> pure $ case toEnum number of
  Binary -> Nothing
  encoding -> Just encoding

hSetBinaryMode :: Handle -> Bool -> IO ()
hSetBinaryMode handle binary = do
  hSetEncoding handle (if binary then Binary else utf8)
  hSetNewlineMode handle noNewlineTranslation

openBinaryFile :: FilePath -> IOMode -> IO Handle
openBinaryFile path mode = openAs "openBinaryFile" path mode >>= \handle -> handle <$ hSetBinaryMode handle True

withBinaryFile :: FilePath -> IOMode -> (Handle -> IO a) -> IO a
withBinaryFile path mode = bracket (openBinaryFile path mode) hClose

data Newline = LF | CRLF
  deriving (Eq, Ord, Show, Read)

data NewlineMode = NewlineMode {inputNL :: Newline, outputNL :: Newline}
  deriving (Eq, Ord, Show, Read)

nativeNewline :: Newline
nativeNewline = LF

noNewlineTranslation, nativeNewlineMode, universalNewlineMode :: NewlineMode
noNewlineTranslation = NewlineMode LF LF
nativeNewlineMode = noNewlineTranslation
universalNewlineMode = NewlineMode CRLF LF

hSetNewlineMode :: Handle -> NewlineMode -> IO ()
hSetNewlineMode handle (NewlineMode input output) =
  configure "hSetNewlineMode" handle [(crlfInField, flag input), (crlfOutField, flag output)]
  where
    flag newline = fromEnum (newline == CRLF)

-- Temporary files

-- | In a folder, and named after a template with the first number that gives a new name.
openTempFile, openTempFileWithDefaultPermissions :: FilePath -> String -> IO (FilePath, Handle)
openTempFile folder template = attempt (0 :: Int)
  where
    (stem, extension) = break (== '.') template
    attempt number = do
      let path = folder ++ ['/' | not (null folder) && last folder /= '/'] ++ stem ++ shows number extension
      taken <- (True <$ withFile path ReadMode pure) `catchIOError` (pure . (/= doesNotExistErrorType) . errorType)
      if taken && number < 10000 then attempt (number + 1) else create taken path
    create False path = (,) path <$> openAs "openTempFile" path ReadWriteMode
    create True _ = ioError (IOError Nothing alreadyExistsErrorType "openTempFile" "no name is free" (Just folder))
openTempFileWithDefaultPermissions = openTempFile

openBinaryTempFile, openBinaryTempFileWithDefaultPermissions :: FilePath -> String -> IO (FilePath, Handle)
openBinaryTempFile folder template = openTempFile folder template >>= \file -> file <$ hSetBinaryMode (snd file) True
openBinaryTempFileWithDefaultPermissions = openBinaryTempFile
