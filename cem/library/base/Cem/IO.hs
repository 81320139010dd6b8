-- | The Prelude's input and output, and what happens around main.
module Cem.IO where

import Cem.Base
import Cem.Exception
import Cem.Failure
import Cem.Handle
import Cem.IOError
import Cem.Read
import Cem.Show
import Cem.Text
import Prelude ()

putChar :: Char -> IO ()
putChar = hPutChar stdout

putStr, putStrLn :: String -> IO ()
putStr = hPutStr stdout
putStrLn = hPutStrLn stdout

print :: Show a => a -> IO ()
print x = putStrLn (show x)

getChar :: IO Char
getChar = hGetChar stdin

getLine, getContents :: IO String
getLine = hGetLine stdin
getContents = hGetContents stdin

interact :: (String -> String) -> IO ()
interact respond = getContents >>= putStr . respond

readFile :: FilePath -> IO String
readFile path = openFile path ReadMode >>= hGetContents

writeFile, appendFile :: FilePath -> String -> IO ()
writeFile path text = withFile path WriteMode (`hPutStr` text)
appendFile path text = withFile path AppendMode (`hPutStr` text)

readIO :: Read a => String -> IO a
readIO = either fail pure . readAs "Prelude.readIO"

readLn :: Read a => IO a
readLn = getLine >>= readIO

foreign import ccall "process_exit" exitProcess :: Int -> IO ()
foreign import ccall "process_name" programName :: IO Bytes

runMain :: IO a -> IO ()
runMain action = primCatch (void action) stopOn

-- | Showing an exception may raise another, which is then the one reported.
{-# NOINLINE stopOn #-}
stopOn :: SomeException -> IO ()
stopOn raised = case fromException raised of
  Just ExitSuccess -> exitProcess 0
  Just (ExitFailure status) -> exitProcess status
  Nothing -> do
    name <- programName
    -- The program may have closed stderr or changed its encoding.
    report <- newHandle "<stderr>" 2 WriteMode
    primCatch (hPutStrLn report (unpackOnto name (':' : ' ' : show raised))) stopOn
    exitProcess 1
