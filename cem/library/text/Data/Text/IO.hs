-- | Packed text through handles, in their encodings. All of a file is read at once.
module Data.Text.IO where

import Control.Exception (evaluate)
import Data.Text (Text, pack, unpack)
import Prelude (FilePath, IO, (.), (>>=))
import System.IO (Handle, stdin, stdout)
import qualified System.IO as String

hGetLine, hGetContents :: Handle -> IO Text
hGetLine handle = String.hGetLine handle >>= evaluate . pack
hGetContents handle = String.hGetContents handle >>= evaluate . pack

hPutStr, hPutStrLn :: Handle -> Text -> IO ()
hPutStr handle = String.hPutStr handle . unpack
hPutStrLn handle = String.hPutStrLn handle . unpack

getContents, getLine :: IO Text
getContents = hGetContents stdin
getLine = hGetLine stdin

readFile :: FilePath -> IO Text
readFile path = String.withFile path String.ReadMode hGetContents

putStr, putStrLn :: Text -> IO ()
putStr = hPutStr stdout
putStrLn = hPutStrLn stdout

-- | The text is evaluated first, so one that fails leaves the file as it was.
writeFile, appendFile :: FilePath -> Text -> IO ()
writeFile path !text = String.writeFile path (unpack text)
appendFile path !text = String.appendFile path (unpack text)

interact :: (Text -> Text) -> IO ()
interact respond = getContents >>= putStr . respond
