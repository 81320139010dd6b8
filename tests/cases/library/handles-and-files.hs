-- Reading stdin in pieces, and writing, seeking in and reading back a file.
import Control.Exception
import Control.Monad
import System.IO
import System.IO.Error

main :: IO ()
main = do
  mapM_ (`hSetEncoding` utf8) [stdin, stdout]
  getChar >>= print
  hLookAhead stdin >>= print
  getLine >>= putStrLn
  readLn >>= \numbers -> print (sum (numbers :: [Int]))
  replicateM 2 getLine >>= print
  isEOF >>= print
  attempt getLine
  getContents >>= print
  attempt getChar
  attempt (hPutStr stdin "x")
  attempt (hGetLine stdout)
  print (stdin, stdout == stderr)
  mapM hGetBuffering [stdout, stderr] >>= print
  let path = "/tmp/cem-handles-and-files.txt"
      long = concat (replicate 3000 "aé→😀")
      using mode action = withFile path mode (\handle -> hSetEncoding handle utf8 >> action handle)
  using WriteMode (\handle -> hPutStrLn handle long >> hPrint handle 42)
  appendFile path "one\r\ntwo"
  using ReadMode (fmap (== long) . hGetLine) >>= print
  using ReadMode (fmap (drop 1 . lines) . hGetContents') >>= print
  withBinaryFile path ReadMode (replicateM 6 . hGetChar) >>= print
  using ReadWriteMode $ \handle -> do
    hFileSize handle >>= print
    hSeek handle SeekFromEnd (-8)
    hSetNewlineMode handle universalNewlineMode
    hGetLine handle >>= print
    hTell handle >>= print
    hPutChar handle 'T'
    hSeek handle RelativeSeek (-2)
    replicateM 2 (hGetLine handle) >>= print
    hSeek handle AbsoluteSeek 2
    attempt (hGetChar handle)
    mapM ($ handle) [hIsOpen, hIsClosed, hIsReadable, hIsWritable, hIsSeekable] >>= print
    attempt (readFile path)
  forM_ [utf8, utf8_bom, utf16, utf16be, utf16le, utf32, utf32be, utf32le, latin1, char8] $ \encoding -> do
    let encoded mode action = withFile path mode $ \handle ->
          hSetEncoding handle encoding >> hSetNewlineMode handle (NewlineMode CRLF CRLF) >> action handle
    written <- tryIOError (encoded WriteMode (`hPutStr` "é\n😀\r"))
    when (written == Right ()) $ do
      withBinaryFile path ReadMode hGetContents' >>= print . map fromEnum
      encoded ReadMode hGetContents' >>= print
  writeFile path "short\n"
  text <- readFile path
  attempt (writeFile path "lost")
  putStr text
  handle <- openFile path WriteMode
  hClose handle >> hClose handle
  attempt (hPutStr handle "late")
  attempt (using ReadMode hGetContents >>= evaluate . length)
  tryIOError (readFile "no/such/file") >>= print . either (\e -> (isDoesNotExistError e,
      ioeGetFileName e)) (const (False, Nothing))
  hSetBuffering stdout NoBuffering
  attempt (putStr ("kept" ++ errorWithoutStackTrace " before the error"))

attempt :: Show a => IO a -> IO ()
attempt action = try action >>= either (\e -> print (e :: SomeException)) print
