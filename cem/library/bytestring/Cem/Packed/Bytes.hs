-- | What Data.ByteString and Data.ByteString.Char8 export alike: the functions that never see a single byte.
module Cem.Packed.Bytes (module Cem.Packed.Bytes, ByteString) where

import Cem.Exception (finally)
import Cem.Handle (hClose, stdin, stdout)
import Cem.IOError (Handle)
import Cem.Packed.Handle
import qualified Cem.Packed.Shared as Shared
import Cem.Packed.Slice (ByteString, codes, joined, packCodes, size)
import qualified Data.List as List
import Prelude (Bool, FilePath, IO, Int, Maybe, maxBound, mempty, (.), (==), (>>=))
import System.IO (IOMode (..), withBinaryFile)

empty :: ByteString
empty = mempty

null :: ByteString -> Bool
null = (== 0) . size

length :: ByteString -> Int
length = size

append :: ByteString -> ByteString -> ByteString
append = Shared.append

concat :: [ByteString] -> ByteString
concat = joined

intercalate :: ByteString -> [ByteString] -> ByteString
intercalate = Shared.intercalate

tail, init, reverse, sort, copy :: ByteString -> ByteString
tail = Shared.tail
init = Shared.init
reverse = Shared.reverse
sort = packCodes . List.sort . codes
copy string = joined [string]

transpose :: [ByteString] -> [ByteString]
transpose = Shared.transpose

take, drop :: Int -> ByteString -> ByteString
take = Shared.take
drop = Shared.drop

splitAt :: Int -> ByteString -> (ByteString, ByteString)
splitAt = Shared.splitAt

inits, tails, group :: ByteString -> [ByteString]
inits = Shared.inits
tails = Shared.tails
group = Shared.groupBy ((==) :: Int -> Int -> Bool)

isPrefixOf, isSuffixOf, isInfixOf :: ByteString -> ByteString -> Bool
isPrefixOf = Shared.isPrefixOf
isSuffixOf = Shared.isSuffixOf
isInfixOf = Shared.isInfixOf

stripPrefix, stripSuffix :: ByteString -> ByteString -> Maybe ByteString
stripPrefix = Shared.stripPrefix
stripSuffix = Shared.stripSuffix

breakSubstring :: ByteString -> ByteString -> (ByteString, ByteString)
breakSubstring = Shared.breakOn

-- Input and output, which ignore a handle's encoding and newline mode

hGet, hGetSome :: Handle -> Int -> IO ByteString
hGet = getBytes "hGetBuf"
hGetSome = getArrived "hGetBufSome"

hGetLine, hGetContents :: Handle -> IO ByteString
hGetLine = getByteLine
hGetContents handle = getBytes "hGetBuf" handle maxBound `finally` hClose handle

hPut, hPutStr, hPutStrLn :: Handle -> ByteString -> IO ()
hPut = putBytes
hPutStr = hPut
hPutStrLn handle string = hPut handle (Shared.snoc string '\n')

getLine, getContents :: IO ByteString
getLine = hGetLine stdin
getContents = hGetContents stdin

putStr, putStrLn :: ByteString -> IO ()
putStr = hPut stdout
putStrLn = hPutStrLn stdout

interact :: (ByteString -> ByteString) -> IO ()
interact respond = getContents >>= putStr . respond

readFile :: FilePath -> IO ByteString
readFile path = withBinaryFile path ReadMode hGetContents

writeFile, appendFile :: FilePath -> ByteString -> IO ()
writeFile path string = withBinaryFile path WriteMode (`hPut` string)
appendFile path string = withBinaryFile path AppendMode (`hPut` string)
