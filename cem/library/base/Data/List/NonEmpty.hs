-- | Lists with at least one element. Most functions take theirs apart lazily, since its shape is known.
module Data.List.NonEmpty (module Data.List.NonEmpty, NonEmpty (..)) where

import Cem.Base (Alternative (..), Applicative (..), NonEmpty (..))
import qualified Data.Foldable as Foldable
import Data.Function (on)
import qualified Data.Functor as Functor
import qualified Data.List as List
import Data.Ord (comparing)
import Prelude hiding
  ( break, cycle, drop, dropWhile, filter, head, init, iterate, last, length, map, repeat, reverse, scanl, scanl1,
    scanr, scanr1, span, splitAt, tail, take, takeWhile, unzip, zip, zipWith, (!!)
  )

{-# NEWER append, appendList, compareLength, inits1, permutations, permutations1, prependList, sortOn, tails1 #-}

infixr 5 <|
infixl 9 !!

-- Building

nonEmpty :: [a] -> Maybe (NonEmpty a)
nonEmpty [] = Nothing
nonEmpty (x : xs) = Just (x :| xs)

fromList :: [a] -> NonEmpty a
fromList [] = errorWithoutStackTrace "NonEmpty.fromList: empty list"
fromList (x : xs) = x :| xs

singleton :: a -> NonEmpty a
singleton x = x :| []

(<|), cons :: a -> NonEmpty a -> NonEmpty a
x <| xs = x :| toList xs
cons = (<|)

unfoldr, unfold :: (a -> (b, Maybe a)) -> a -> NonEmpty b
unfoldr step seed = case step seed of (x, next) -> x :| List.unfoldr (fmap step) next
unfold = unfoldr

iterate :: (a -> a) -> a -> NonEmpty a
iterate f = fromList . List.iterate f

repeat :: a -> NonEmpty a
repeat = fromList . List.repeat

some1 :: Alternative f => f a -> f (NonEmpty a)
some1 item = liftA2 (:|) item (many item)

insert :: Ord a => a -> [a] -> NonEmpty a
insert x = fromList . List.insert x

append :: NonEmpty a -> NonEmpty a -> NonEmpty a
append = (<>)

appendList :: NonEmpty a -> [a] -> NonEmpty a
appendList (x :| xs) ys = x :| xs ++ ys

prependList :: [a] -> NonEmpty a -> NonEmpty a
prependList [] ys = ys
prependList (x : xs) ys = x :| xs ++ toList ys

inits1, tails1, permutations1 :: NonEmpty a -> NonEmpty (NonEmpty a)
inits1 = fromList . List.inits1 . toList
tails1 = fromList . List.tails1 . toList
permutations1 = fmap fromList . permutations . toList

permutations :: [a] -> NonEmpty [a]
permutations = fromList . List.permutations

inits, tails :: Foldable f => f a -> NonEmpty [a]
inits = fromList . List.inits . Foldable.toList
tails = fromList . List.tails . Foldable.toList

scanl :: Foldable f => (b -> a -> b) -> b -> f a -> NonEmpty b
scanl f start = fromList . List.scanl f start . Foldable.toList

scanr :: Foldable f => (a -> b -> b) -> b -> f a -> NonEmpty b
scanr f end = fromList . List.scanr f end . Foldable.toList

-- Taking apart

toList, tail, init :: NonEmpty a -> [a]
toList xs = head xs : tail xs
tail (_ :| xs) = xs
init = List.init . toList

head, last :: NonEmpty a -> a
head (x :| _) = x
last = List.last . toList

uncons :: NonEmpty a -> (a, Maybe (NonEmpty a))
uncons xs = (head xs, nonEmpty (tail xs))

length :: NonEmpty a -> Int
length = Foldable.length

compareLength :: NonEmpty a -> Int -> Ordering
compareLength = List.compareLength . toList

(!!) :: NonEmpty a -> Int -> a
xs !! position
  | position < 0 = errorWithoutStackTrace "NonEmpty.!! negative argument"
  | otherwise = toList xs List.!! position

take, drop :: Int -> NonEmpty a -> [a]
take count = List.take count . toList
drop count = List.drop count . toList

splitAt :: Int -> NonEmpty a -> ([a], [a])
splitAt count = List.splitAt count . toList

takeWhile, dropWhile, filter :: (a -> Bool) -> NonEmpty a -> [a]
takeWhile test = List.takeWhile test . toList
dropWhile test = List.dropWhile test . toList
filter test = List.filter test . toList

span, break, partition :: (a -> Bool) -> NonEmpty a -> ([a], [a])
span test = List.span test . toList
break test = List.break test . toList
partition test = List.partition test . toList

isPrefixOf :: Eq a => [a] -> NonEmpty a -> Bool
isPrefixOf prefix xs = prefix `List.isPrefixOf` toList xs

xor :: NonEmpty Bool -> Bool
xor = foldr (/=) False

-- Transforming

map :: (a -> b) -> NonEmpty a -> NonEmpty b
map = fmap

reverse, cycle :: NonEmpty a -> NonEmpty a
reverse = fromList . List.reverse . toList
cycle = fromList . List.cycle . toList

intersperse :: a -> NonEmpty a -> NonEmpty a
intersperse separator xs = head xs :| concatMap (\x -> [separator, x]) (tail xs)

scanl1, scanr1 :: (a -> a -> a) -> NonEmpty a -> NonEmpty a
scanl1 f xs = scanl f (head xs) (tail xs)
scanr1 f = fromList . List.scanr1 f . toList

transpose :: NonEmpty (NonEmpty a) -> NonEmpty (NonEmpty a)
transpose = fmap fromList . fromList . List.transpose . toList . fmap toList

sort :: Ord a => NonEmpty a -> NonEmpty a
sort = sortBy compare

sortBy :: (a -> a -> Ordering) -> NonEmpty a -> NonEmpty a
sortBy order = fromList . List.sortBy order . toList

sortWith, sortOn :: Ord b => (a -> b) -> NonEmpty a -> NonEmpty a
sortOn key = fromList . List.sortOn key . toList
sortWith = sortBy . comparing

nub :: Eq a => NonEmpty a -> NonEmpty a
nub = nubBy (==)

nubBy :: (a -> a -> Bool) -> NonEmpty a -> NonEmpty a
nubBy same (x :| xs) = fromList (List.nubBy same (x : xs))

zip :: NonEmpty a -> NonEmpty b -> NonEmpty (a, b)
zip = zipWith (,)

zipWith :: (a -> b -> c) -> NonEmpty a -> NonEmpty b -> NonEmpty c
zipWith f xs ys = f (head xs) (head ys) :| List.zipWith f (tail xs) (tail ys)

unzip :: Functor f => f (a, b) -> (f a, f b)
unzip = Functor.unzip

-- Grouping

group :: (Foldable f, Eq a) => f a -> [NonEmpty a]
group = groupBy (==)

groupBy :: Foldable f => (a -> a -> Bool) -> f a -> [NonEmpty a]
groupBy same = fmap fromList . List.groupBy same . Foldable.toList

groupWith :: (Foldable f, Eq b) => (a -> b) -> f a -> [NonEmpty a]
groupWith key = groupBy ((==) `on` key)

groupAllWith :: Ord b => (a -> b) -> [a] -> [NonEmpty a]
groupAllWith key = groupWith key . List.sortOn key

group1 :: Eq a => NonEmpty a -> NonEmpty (NonEmpty a)
group1 = fromList . group

groupBy1 :: (a -> a -> Bool) -> NonEmpty a -> NonEmpty (NonEmpty a)
groupBy1 same = fromList . groupBy same

groupWith1 :: Eq b => (a -> b) -> NonEmpty a -> NonEmpty (NonEmpty a)
groupWith1 key = fromList . groupWith key

groupAllWith1 :: Ord b => (a -> b) -> NonEmpty a -> NonEmpty (NonEmpty a)
groupAllWith1 key = fromList . groupAllWith key . toList
