-- | The functions that Data.ByteString, its Char8 form and Data.Text all have. Those modules only fix their types.
module Cem.Packed.Shared (module Cem.Packed.Shared, append, pack, unpack) where

import Cem.Packed.Slice
import Data.Char (isDigit)
import qualified Data.List as List
import Data.Maybe (isJust)
import Prelude
  ( Bool, Eq (..), Int, Maybe (..), Num (..), Ord (..), String, const, error, fmap, id, not, otherwise, show, snd,
    until, ($), ($!), (&&), (++), (.), (||)
  )

-- Building

singleton :: (Packed t, Unit e) => e -> t
singleton unit = generate 1 (const unit)

cons :: (Packed t, Unit e) => e -> t -> t
cons = append . singleton

snoc :: (Packed t, Unit e) => t -> e -> t
snoc string = append string . singleton

replicate :: (Packed t, Unit e) => Int -> e -> t
replicate count unit = generate (max 0 count) (const unit)

unfoldr :: (Packed t, Unit e) => (seed -> Maybe (e, seed)) -> seed -> t
unfoldr step = pack . List.unfoldr step

-- | Also gives the seed, if the limit is reached first.
unfoldrN :: (Packed t, Unit e) => Int -> (seed -> Maybe (e, seed)) -> seed -> (t, Maybe seed)
unfoldrN most step = go [] most
  where
    go made left seed
      | left <= 0 = (pack (List.reverse made), Just seed)
      | Just (!unit, next) <- step seed = go (unit : made) (left - 1) next
      | otherwise = (pack (List.reverse made), Nothing)

intercalate :: Packed t => t -> [t] -> t
intercalate separator = joined . List.intersperse separator

-- The ends

uncons :: (Packed t, Unit e) => t -> Maybe (e, t)
uncons string = if size string == 0 then Nothing else let !first = unitAt string 0 in Just (first, drop 1 string)
{-# INLINE uncons #-}

unsnoc :: (Packed t, Unit e) => t -> Maybe (t, e)
unsnoc string = if size string == 0 then Nothing else Just (dropEnd 1 string, unitAt string (size string - 1))
{-# INLINE unsnoc #-}

-- | For the function whose name is given.
inhabited :: Packed t => String -> t -> t
inhabited name string = if size string == 0 then emptyError string name else string

head, last :: (Packed t, Unit e) => t -> e
head string = unitAt (inhabited "head" string) 0
last string = unitAt (inhabited "last" string) (size string - 1)

tail, init :: Packed t => t -> t
tail = drop 1 . inhabited "tail"
init = dropEnd 1 . inhabited "init"

-- By position

take, drop, takeEnd, dropEnd :: Packed t => Int -> t -> t
take count string = part 0 (clamp count string) string
drop count string = part (clamp count string) (size string) string
takeEnd count string = drop (size string - clamp count string) string
dropEnd count string = take (size string - clamp count string) string

byteAt :: Unit e => ByteString -> Int -> e
byteAt string at
  | at < 0 = error ("Data.ByteString.index: negative index: " ++ show at)
  | at < size string = unitAt string at
  | otherwise = error ("Data.ByteString.index: index too large: " ++ show at ++ ", length = " ++ show (size string))
{-# INLINE byteAt #-}

clamp :: Packed t => Int -> t -> Int
clamp count string = max 0 (min count (size string))

splitAt :: Packed t => Int -> t -> (t, t)
splitAt count string = let !front = take count string; !back = drop count string in (front, back)

inits, tails :: Packed t => t -> [t]
inits string = [take count string | count <- [0 .. size string]]
tails string = [drop count string | count <- [0 .. size string]]

-- By a test

-- | How many units pass, at the start or at the end.
{-# INLINE leading #-}
{-# INLINE trailing #-}
leading, trailing :: (Packed t, Unit e) => (e -> Bool) -> t -> Int
leading test !string = until (\count -> count == size string || not (test $! unitAt string count)) (+ 1) 0
trailing test !string = until (\n -> n == size string || not (test $! unitAt string (size string - 1 - n))) (+ 1) 0

takeWhile, dropWhile, takeWhileEnd, dropWhileEnd, filter :: (Packed t, Unit e) => (e -> Bool) -> t -> t
takeWhile test string = take (leading test string) string
dropWhile test string = drop (leading test string) string
takeWhileEnd test string = takeEnd (trailing test string) string
dropWhileEnd test string = dropEnd (trailing test string) string
filter test = pack . List.filter test . unpack

span, break, spanEnd, partition :: (Packed t, Unit e) => (e -> Bool) -> t -> (t, t)
span test string = splitAt (leading test string) string
break test = span (not . test)
spanEnd test string = splitAt (size string - trailing test string) string
partition test string = (filter test string, filter (not . test) string)

-- | The parts between the units that pass. There is always one more than there are of those.
fields :: (Packed t, Unit e) => (e -> Bool) -> t -> [t]
fields separates = go
  where
    go string = case break separates string of (field, rest) -> field : if size rest == 0 then [] else go (drop 1 rest)
{-# INLINE fields #-}

lines :: Packed t => t -> [t]
lines = List.unfoldr $ \rest -> if size rest == 0 then Nothing else Just (fmap (drop 1) (break (== '\n') rest))

-- | Given the test for white space.
words :: (Packed t, Unit e) => (e -> Bool) -> t -> [t]
words isSpace = List.filter ((> 0) . size) . fields isSpace

unlines, unwords :: Packed t => [t] -> t
unlines = let newline = singleton '\n' in joined . List.concatMap (: [newline])
unwords = intercalate (singleton ' ')

-- | A sign, if there is one, and digits, which the function is given.
readWhole :: Num n => (ByteString -> n) -> ByteString -> Maybe (n, ByteString)
readWhole valueOf string = case uncons string of
  Just ('-', rest) -> unsigned negate rest
  Just ('+', rest) -> unsigned id rest
  _ -> unsigned id string
  where
    unsigned sign text = case span isDigit text of
      (digits, rest) -> if size digits == 0 then Nothing else let !n = sign (valueOf digits) in Just (n, rest)
{-# INLINE readWhole #-}

groupBy :: (Packed t, Unit e) => (e -> e -> Bool) -> t -> [t]
groupBy same = List.unfoldr $ \string ->
  fmap (\(first, rest) -> splitAt (1 + leading (same first) rest) string) (uncons string)

findIndex, findIndexEnd :: (Packed t, Unit e) => (e -> Bool) -> t -> Maybe Int
findIndex test string = let at = leading (not . test) string in if at < size string then Just at else Nothing
findIndexEnd test string = case size string - trailing (not . test) string of
  0 -> Nothing
  end -> Just (end - 1)

find :: (Packed t, Unit e) => (e -> Bool) -> t -> Maybe e
find test string = fmap (unitAt string) (findIndex test string)

any, all :: (Packed t, Unit e) => (e -> Bool) -> t -> Bool
any test = isJust . findIndex test
all test string = leading test string == size string

-- One string in another

isPrefixOf, isSuffixOf, isInfixOf :: Packed t => t -> t -> Bool
isPrefixOf prefix string = sharedLength prefix string == size prefix
isSuffixOf suffix string = equal suffix (takeEnd (size suffix) string)
isInfixOf sought = isPrefixOf sought . snd . breakOn sought

stripPrefix, stripSuffix :: Packed t => t -> t -> Maybe t
stripPrefix prefix string = if prefix `isPrefixOf` string then Just (drop (size prefix) string) else Nothing
stripSuffix suffix string = if suffix `isSuffixOf` string then Just (dropEnd (size suffix) string) else Nothing

-- | Before the first place where the one is found, or at the end.
breakOn :: Packed t => t -> t -> (t, t)
breakOn !sought !string = splitAt (until found (+ 1) 0) string
  where
    found at = at == size string || sought `isPrefixOf` part at (size string) string

-- | Where a string that is not empty is found, without overlap.
places :: Packed t => t -> t -> [Int]
places !sought string = List.unfoldr next string
  where
    next rest = case snd (breakOn sought rest) of
      found -> if size found == 0 then Nothing else Just (size string - size found, drop (size sought) found)

-- Every unit

map :: (Packed t, Unit e) => (e -> e) -> t -> t
map f !string = generate (size string) (f . unitAt string)
{-# INLINE map #-}

reverse :: Packed t => t -> t
reverse !string = generate (size string) (\at -> codeAt string (size string - 1 - at))

intersperse :: (Packed t, Unit e) => e -> t -> t
intersperse separator = pack . List.intersperse separator . unpack

transpose :: Packed t => [t] -> [t]
transpose = List.map packCodes . List.transpose . List.map codes

concatMap :: (Packed t, Unit e) => (e -> t) -> t -> t
concatMap f = joined . List.map f . unpack

foldl, foldl' :: (Packed t, Unit e) => (r -> e -> r) -> r -> t -> r
foldl step start = List.foldl step start . unpack
foldl' step start = List.foldl' step start . unpack
{-# INLINE foldl #-}
{-# INLINE foldl' #-}

foldl1, foldl1', foldr1 :: (Packed t, Unit e) => (e -> e -> e) -> t -> e
foldl1 step = List.foldl1 step . unpack . inhabited "foldl1"
foldl1' step = List.foldl1' step . unpack . inhabited "foldl1'"
foldr1 step = List.foldr1 step . unpack . inhabited "foldr1"

maximum, minimum :: (Packed t, Unit e) => t -> e
maximum = fromCode . List.maximum . codes . inhabited "maximum"
minimum = fromCode . List.minimum . codes . inhabited "minimum"

scanl, scanr :: (Packed t, Unit e) => (e -> e -> e) -> e -> t -> t
scanl step start = pack . List.scanl step start . unpack
scanr step end = pack . List.scanr step end . unpack

mapAccumL, mapAccumR :: (Packed t, Unit e) => (s -> e -> (s, e)) -> s -> t -> (s, t)
mapAccumL step start = fmap pack . List.mapAccumL step start . unpack
mapAccumR step start = fmap pack . List.mapAccumR step start . unpack

zipWith :: (Packed t, Unit e) => (e -> e -> r) -> t -> t -> [r]
zipWith f a b = List.zipWith f (unpack a) (unpack b)

scanl1, scanr1 :: (Packed t, Unit e) => (e -> e -> e) -> t -> t
scanl1 f = pack . List.scanl1 f . unpack
scanr1 f = pack . List.scanr1 f . unpack

indexMaybe :: (Packed t, Unit e) => t -> Int -> Maybe e
indexMaybe string at = if 0 <= at && at < size string then Just $! unitAt string at else Nothing
