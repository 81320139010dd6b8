-- | Packed strings of characters.
module Data.Text (module Data.Text, Text) where

import qualified Cem.Packed.Shared as Shared
import Cem.Packed.Slice (Text, foldUnits, joined, repeated, sharedLength, size, unitAt)
import qualified Data.Char as Char
import qualified Data.List as List
import Prelude
  ( Bool (..), Char, Eq (..), Int, Maybe (..), Num (..), Ord (..), Ordering, Show, String, div, error, flip, mempty,
    not, otherwise, shows, snd, (&&), (.), (||)
  )
import Text.Printf (PrintfArg (..), formatString)

{-# NEWER foldr', isAscii, scanl1, scanr1, show #-}

instance PrintfArg Text where
  formatArg = formatString . unpack

-- Building

pack :: String -> Text
pack = Shared.pack

unpack :: Text -> String
unpack = Shared.unpack
{-# INLINE unpack #-}

show :: Show a => a -> Text
show x = pack (shows x "")

empty :: Text
empty = mempty

singleton :: Char -> Text
singleton = Shared.singleton

cons, intersperse :: Char -> Text -> Text
cons = Shared.cons
intersperse = Shared.intersperse

snoc :: Text -> Char -> Text
snoc = Shared.snoc

append :: Text -> Text -> Text
append = Shared.append

concat, unlines, unwords :: [Text] -> Text
concat = joined
unlines = Shared.unlines
unwords = Shared.unwords

intercalate :: Text -> [Text] -> Text
intercalate = Shared.intercalate

unfoldr :: (a -> Maybe (Char, a)) -> a -> Text
unfoldr = Shared.unfoldr

unfoldrN :: Int -> (a -> Maybe (Char, a)) -> a -> Text
unfoldrN most step = pack . List.take most . List.unfoldr step

justifyLeft, justifyRight, center :: Int -> Char -> Text -> Text
justifyLeft width filler text = append text (Shared.replicate (width - size text) filler)
justifyRight width filler text = append (Shared.replicate (width - size text) filler) text
center width filler text = justifyRight width filler (justifyLeft ((width + size text) `div` 2) filler text)

-- By position

null :: Text -> Bool
null = (== 0) . size

length :: Text -> Int
length = size

compareLength :: Text -> Int -> Ordering
compareLength = compare . size

index :: Text -> Int -> Char
index text at
  | at < 0 = error "Data.Text.Internal.Fusion.Common.index: Negative index"
  | at >= size text = error "Data.Text.Internal.Fusion.Common.index: Index too large"
  | otherwise = unitAt text at

uncons :: Text -> Maybe (Char, Text)
uncons = Shared.uncons

unsnoc :: Text -> Maybe (Text, Char)
unsnoc = Shared.unsnoc

head, last, maximum, minimum :: Text -> Char
head = Shared.head
last = Shared.last
maximum = Shared.maximum
minimum = Shared.minimum

take, drop, takeEnd, dropEnd, replicate :: Int -> Text -> Text
take = Shared.take
drop = Shared.drop
takeEnd = Shared.takeEnd
dropEnd = Shared.dropEnd
replicate = repeated

splitAt :: Int -> Text -> (Text, Text)
splitAt = Shared.splitAt

chunksOf :: Int -> Text -> [Text]
chunksOf width = List.unfoldr (\rest -> if width <= 0 || null rest then Nothing else Just (splitAt width rest))

-- By a test

any, all :: (Char -> Bool) -> Text -> Bool
all = Shared.all
any = Shared.any

isAscii :: Text -> Bool
isAscii = all Char.isAscii

elem :: Char -> Text -> Bool
elem = any . (==)

findIndex :: (Char -> Bool) -> Text -> Maybe Int
findIndex = Shared.findIndex

find :: (Char -> Bool) -> Text -> Maybe Char
find = Shared.find

filter, takeWhile, takeWhileEnd, dropWhile, dropWhileEnd, dropAround :: (Char -> Bool) -> Text -> Text
filter = Shared.filter
takeWhile = Shared.takeWhile
takeWhileEnd = Shared.takeWhileEnd
dropWhile = Shared.dropWhile
dropWhileEnd = Shared.dropWhileEnd
dropAround test = dropWhileEnd test . dropWhile test

tail, init, strip, stripStart, stripEnd :: Text -> Text
tail = Shared.tail
init = Shared.init
strip = dropAround Char.isSpace
stripStart = dropWhile Char.isSpace
stripEnd = dropWhileEnd Char.isSpace

span, break, partition :: (Char -> Bool) -> Text -> (Text, Text)
span = Shared.span
break = Shared.break
partition = Shared.partition

split :: (Char -> Bool) -> Text -> [Text]
split = Shared.fields

groupBy :: (Char -> Char -> Bool) -> Text -> [Text]
groupBy = Shared.groupBy

lines, words, group, inits, tails :: Text -> [Text]
lines = Shared.lines
words = Shared.words Char.isSpace
group = groupBy (==)
inits = Shared.inits
tails = Shared.tails

-- One text in another

isPrefixOf, isSuffixOf, isInfixOf :: Text -> Text -> Bool
isPrefixOf = Shared.isPrefixOf
isSuffixOf = Shared.isSuffixOf
isInfixOf = Shared.isInfixOf

stripPrefix, stripSuffix :: Text -> Text -> Maybe Text
stripPrefix = Shared.stripPrefix
stripSuffix = Shared.stripSuffix

commonPrefixes :: Text -> Text -> Maybe (Text, Text, Text)
commonPrefixes a b = case sharedLength a b of
  0 -> Nothing
  shared -> Just (take shared a, drop shared a, drop shared b)

breakOn, breakOnEnd :: Text -> Text -> (Text, Text)
breakOn = Shared.breakOn . Shared.inhabited "breakOn"
breakOnEnd sought text = splitAt (size (snd (breakOn (reverse sought) (reverse text)))) text

breakOnAll :: Text -> Text -> [(Text, Text)]
breakOnAll sought text = [splitAt at text | at <- Shared.places (Shared.inhabited "breakOnAll" sought) text]

count :: Text -> Text -> Int
count sought = List.length . Shared.places (Shared.inhabited "count" sought)

splitOn :: Text -> Text -> [Text]
splitOn sought text = List.zipWith between (0 : List.map (+ size sought) found) (found List.++ [size text])
  where
    found = Shared.places (Shared.inhabited "splitOn" sought) text
    between from to = drop from (take to text)

replace :: Text -> Text -> Text -> Text
replace sought substitute = intercalate substitute . splitOn (Shared.inhabited "replace" sought)

-- Every character

map :: (Char -> Char) -> Text -> Text
map = Shared.map

concatMap :: (Char -> Text) -> Text -> Text
concatMap = Shared.concatMap

reverse, copy, toUpper, toLower, toCaseFold, toTitle :: Text -> Text
reverse = Shared.reverse
copy text = joined [text]
toUpper = map Char.toUpper . replace (singleton 'ß') (pack "ss")
toLower = map Char.toLower
toCaseFold = toLower . toUpper
toTitle = snd . mapAccumL step False
  where
    step inWord c
      | Char.isLetter c = (True, if inWord then Char.toLower c else Char.toTitle c)
      | otherwise = (inWord && not (Char.isSpace c), c)

transpose :: [Text] -> [Text]
transpose = Shared.transpose

foldr :: (Char -> a -> a) -> a -> Text -> a
foldr = foldUnits

foldl, foldl' :: (a -> Char -> a) -> a -> Text -> a
foldl = Shared.foldl
foldl' = Shared.foldl'

scanl, scanr :: (Char -> Char -> Char) -> Char -> Text -> Text
scanl = Shared.scanl
scanr = Shared.scanr

scanl1, scanr1 :: (Char -> Char -> Char) -> Text -> Text
scanl1 = Shared.scanl1
scanr1 = Shared.scanr1

foldr' :: (Char -> a -> a) -> a -> Text -> a
foldr' step end = foldl' (flip step) end . reverse

foldl1, foldl1', foldr1 :: (Char -> Char -> Char) -> Text -> Char
foldl1 = Shared.foldl1
foldl1' = Shared.foldl1'
foldr1 = Shared.foldr1

zip :: Text -> Text -> [(Char, Char)]
zip = Shared.zipWith (,)

zipWith :: (Char -> Char -> Char) -> Text -> Text -> Text
zipWith f a = pack . Shared.zipWith f a

mapAccumL, mapAccumR :: (a -> Char -> (a, Char)) -> a -> Text -> (a, Text)
mapAccumL = Shared.mapAccumL
mapAccumR = Shared.mapAccumR
