-- | Packed strings of bytes. Here are the functions that see a byte as a character; Cem.Packed.Bytes has the rest.
module Data.ByteString.Char8 (module Data.ByteString.Char8, module Cem.Packed.Bytes) where

import Cem.Char (digitValue)
import Cem.Integer (integerFromDecimal)
import Cem.Packed.Bytes
import qualified Cem.Packed.Shared as Shared
import Cem.Packed.Slice (ByteString (..), Slice (..), foldUnits)
import Data.Char (isSpace)
import qualified Data.List as List
import Prelude (Bool, Char, Eq (..), Int, Integer, Maybe, Num (..), String, flip, not, (.))

{-# NEWER (!?), foldr1', indexMaybe, scanl1, scanr1, unzip #-}

-- Lines, words and numbers

lines, words :: ByteString -> [ByteString]
lines = Shared.lines
words = Shared.words isSpace

unlines, unwords :: [ByteString] -> ByteString
unlines = Shared.unlines
unwords = Shared.unwords

dropSpace, strip :: ByteString -> ByteString
dropSpace = dropWhile isSpace
strip = dropWhileEnd isSpace . dropSpace

-- | One that is too large wraps.
readInt :: ByteString -> Maybe (Int, ByteString)
readInt = Shared.readWhole (foldl' (\total c -> 10 * total + digitValue c) 0)

readInteger :: ByteString -> Maybe (Integer, ByteString)
readInteger = Shared.readWhole (\digits -> case copy digits of ByteString (Slice bytes _ _) -> integerFromDecimal bytes)

-- Single characters

pack :: String -> ByteString
pack = Shared.pack

unpack :: ByteString -> String
unpack = Shared.unpack
{-# INLINE unpack #-}

singleton :: Char -> ByteString
singleton = Shared.singleton

replicate :: Int -> Char -> ByteString
replicate = Shared.replicate

unfoldr :: (a -> Maybe (Char, a)) -> a -> ByteString
unfoldr = Shared.unfoldr

unfoldrN :: Int -> (a -> Maybe (Char, a)) -> a -> (ByteString, Maybe a)
unfoldrN = Shared.unfoldrN

cons, intersperse :: Char -> ByteString -> ByteString
cons = Shared.cons
intersperse = Shared.intersperse

snoc :: ByteString -> Char -> ByteString
snoc = Shared.snoc

uncons :: ByteString -> Maybe (Char, ByteString)
uncons = Shared.uncons

unsnoc :: ByteString -> Maybe (ByteString, Char)
unsnoc = Shared.unsnoc

head, last, maximum, minimum :: ByteString -> Char
head = Shared.head
last = Shared.last
maximum = Shared.maximum
minimum = Shared.minimum

index :: ByteString -> Int -> Char
index = Shared.byteAt

-- Searching

any, all :: (Char -> Bool) -> ByteString -> Bool
any = Shared.any
all = Shared.all

elem, notElem :: Char -> ByteString -> Bool
elem = any . (==)
notElem unit = not . elem unit

find :: (Char -> Bool) -> ByteString -> Maybe Char
find = Shared.find

findIndex :: (Char -> Bool) -> ByteString -> Maybe Int
findIndex = Shared.findIndex

findIndices :: (Char -> Bool) -> ByteString -> [Int]
findIndices test = List.findIndices test . unpack

elemIndex, elemIndexEnd :: Char -> ByteString -> Maybe Int
elemIndex = findIndex . (==)
elemIndexEnd = Shared.findIndexEnd . (==)

elemIndices :: Char -> ByteString -> [Int]
elemIndices = findIndices . (==)

count :: Char -> ByteString -> Int
count unit = List.length . List.filter (== unit) . unpack

-- Parts

takeWhile, dropWhile, takeWhileEnd, dropWhileEnd, filter :: (Char -> Bool) -> ByteString -> ByteString
takeWhile = Shared.takeWhile
dropWhile = Shared.dropWhile
takeWhileEnd = Shared.takeWhileEnd
dropWhileEnd = Shared.dropWhileEnd
filter = Shared.filter

span, break, spanEnd, breakEnd, partition :: (Char -> Bool) -> ByteString -> (ByteString, ByteString)
span = Shared.span
break = Shared.break
spanEnd = Shared.spanEnd
breakEnd test = spanEnd (not . test)
partition = Shared.partition

split :: Char -> ByteString -> [ByteString]
split = splitWith . (==)

splitWith :: (Char -> Bool) -> ByteString -> [ByteString]
splitWith test string = if null string then [] else Shared.fields test string

groupBy :: (Char -> Char -> Bool) -> ByteString -> [ByteString]
groupBy = Shared.groupBy

-- Every byte

map :: (Char -> Char) -> ByteString -> ByteString
map = Shared.map

concatMap :: (Char -> ByteString) -> ByteString -> ByteString
concatMap = Shared.concatMap

foldl, foldl' :: (a -> Char -> a) -> a -> ByteString -> a
foldl = Shared.foldl
foldl' = Shared.foldl'

foldr, foldr' :: (Char -> a -> a) -> a -> ByteString -> a
foldr = foldUnits
foldr' step end = foldl' (flip step) end . reverse

foldl1, foldl1', foldr1 :: (Char -> Char -> Char) -> ByteString -> Char
foldl1 = Shared.foldl1
foldl1' = Shared.foldl1'
foldr1 = Shared.foldr1

scanl, scanr :: (Char -> Char -> Char) -> Char -> ByteString -> ByteString
scanl = Shared.scanl
scanr = Shared.scanr

mapAccumL, mapAccumR :: (a -> Char -> (a, Char)) -> a -> ByteString -> (a, ByteString)
mapAccumL = Shared.mapAccumL
mapAccumR = Shared.mapAccumR

zip :: ByteString -> ByteString -> [(Char, Char)]
zip = zipWith (,)

zipWith :: (Char -> Char -> a) -> ByteString -> ByteString -> [a]
zipWith = Shared.zipWith

scanl1, scanr1 :: (Char -> Char -> Char) -> ByteString -> ByteString
scanl1 = Shared.scanl1
scanr1 = Shared.scanr1

foldr1' :: (Char -> Char -> Char) -> ByteString -> Char
foldr1' step string = foldr' step (last string) (init string)

unzip :: [(Char, Char)] -> (ByteString, ByteString)
unzip pairs = case List.unzip pairs of (firsts, seconds) -> (pack firsts, pack seconds)

indexMaybe, (!?) :: ByteString -> Int -> Maybe Char
indexMaybe = Shared.indexMaybe
(!?) = indexMaybe
