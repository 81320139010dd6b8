-- | Packed strings of bytes. Here are the functions that see a byte as a number; Cem.Packed.Bytes has the rest.
module Data.ByteString (module Data.ByteString, module Cem.Packed.Bytes) where

import Cem.Packed.Bytes
import qualified Cem.Packed.Shared as Shared
import Cem.Packed.Slice (foldUnits)
import qualified Data.List as List
import Data.Word (Word8)
import Prelude (Bool, Int, Maybe, flip, not, (.), (==))

{-# NEWER (!?), foldr1', indexMaybe, scanl1, scanr1, unzip #-}

pack :: [Word8] -> ByteString
pack = Shared.pack

unpack :: ByteString -> [Word8]
unpack = Shared.unpack
{-# INLINE unpack #-}

singleton :: Word8 -> ByteString
singleton = Shared.singleton

replicate :: Int -> Word8 -> ByteString
replicate = Shared.replicate

unfoldr :: (a -> Maybe (Word8, a)) -> a -> ByteString
unfoldr = Shared.unfoldr

unfoldrN :: Int -> (a -> Maybe (Word8, a)) -> a -> (ByteString, Maybe a)
unfoldrN = Shared.unfoldrN

cons, intersperse :: Word8 -> ByteString -> ByteString
cons = Shared.cons
intersperse = Shared.intersperse

snoc :: ByteString -> Word8 -> ByteString
snoc = Shared.snoc

uncons :: ByteString -> Maybe (Word8, ByteString)
uncons = Shared.uncons

unsnoc :: ByteString -> Maybe (ByteString, Word8)
unsnoc = Shared.unsnoc

head, last, maximum, minimum :: ByteString -> Word8
head = Shared.head
last = Shared.last
maximum = Shared.maximum
minimum = Shared.minimum

index :: ByteString -> Int -> Word8
index = Shared.byteAt

-- Searching

any, all :: (Word8 -> Bool) -> ByteString -> Bool
any = Shared.any
all = Shared.all

elem, notElem :: Word8 -> ByteString -> Bool
elem = any . (==)
notElem unit = not . elem unit

find :: (Word8 -> Bool) -> ByteString -> Maybe Word8
find = Shared.find

findIndex, findIndexEnd :: (Word8 -> Bool) -> ByteString -> Maybe Int
findIndex = Shared.findIndex
findIndexEnd = Shared.findIndexEnd

findIndices :: (Word8 -> Bool) -> ByteString -> [Int]
findIndices test = List.findIndices test . unpack

elemIndex, elemIndexEnd :: Word8 -> ByteString -> Maybe Int
elemIndex = findIndex . (==)
elemIndexEnd = findIndexEnd . (==)

elemIndices :: Word8 -> ByteString -> [Int]
elemIndices = findIndices . (==)

count :: Word8 -> ByteString -> Int
count unit = List.length . List.filter (== unit) . unpack

-- Parts

takeWhile, dropWhile, takeWhileEnd, dropWhileEnd, filter :: (Word8 -> Bool) -> ByteString -> ByteString
takeWhile = Shared.takeWhile
dropWhile = Shared.dropWhile
takeWhileEnd = Shared.takeWhileEnd
dropWhileEnd = Shared.dropWhileEnd
filter = Shared.filter

span, break, spanEnd, breakEnd, partition :: (Word8 -> Bool) -> ByteString -> (ByteString, ByteString)
span = Shared.span
break = Shared.break
spanEnd = Shared.spanEnd
breakEnd test = spanEnd (not . test)
partition = Shared.partition

split :: Word8 -> ByteString -> [ByteString]
split = splitWith . (==)

splitWith :: (Word8 -> Bool) -> ByteString -> [ByteString]
splitWith test string = if null string then [] else Shared.fields test string

groupBy :: (Word8 -> Word8 -> Bool) -> ByteString -> [ByteString]
groupBy = Shared.groupBy

-- Every byte

map :: (Word8 -> Word8) -> ByteString -> ByteString
map = Shared.map

concatMap :: (Word8 -> ByteString) -> ByteString -> ByteString
concatMap = Shared.concatMap

foldl, foldl' :: (a -> Word8 -> a) -> a -> ByteString -> a
foldl = Shared.foldl
foldl' = Shared.foldl'

foldr, foldr' :: (Word8 -> a -> a) -> a -> ByteString -> a
foldr = foldUnits
foldr' step end = foldl' (flip step) end . reverse

foldl1, foldl1', foldr1 :: (Word8 -> Word8 -> Word8) -> ByteString -> Word8
foldl1 = Shared.foldl1
foldl1' = Shared.foldl1'
foldr1 = Shared.foldr1

scanl, scanr :: (Word8 -> Word8 -> Word8) -> Word8 -> ByteString -> ByteString
scanl = Shared.scanl
scanr = Shared.scanr

mapAccumL, mapAccumR :: (a -> Word8 -> (a, Word8)) -> a -> ByteString -> (a, ByteString)
mapAccumL = Shared.mapAccumL
mapAccumR = Shared.mapAccumR

zip :: ByteString -> ByteString -> [(Word8, Word8)]
zip = zipWith (,)

zipWith :: (Word8 -> Word8 -> a) -> ByteString -> ByteString -> [a]
zipWith = Shared.zipWith

scanl1, scanr1 :: (Word8 -> Word8 -> Word8) -> ByteString -> ByteString
scanl1 = Shared.scanl1
scanr1 = Shared.scanr1

foldr1' :: (Word8 -> Word8 -> Word8) -> ByteString -> Word8
foldr1' step string = foldr' step (last string) (init string)

unzip :: [(Word8, Word8)] -> (ByteString, ByteString)
unzip pairs = case List.unzip pairs of (firsts, seconds) -> (pack firsts, pack seconds)

indexMaybe, (!?) :: ByteString -> Int -> Maybe Word8
indexMaybe = Shared.indexMaybe
(!?) = indexMaybe
