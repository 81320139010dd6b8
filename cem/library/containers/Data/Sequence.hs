{-# LANGUAGE PatternSynonyms, TypeFamilies, ViewPatterns #-}

-- | Finite sequences: constant time at both ends, and logarithmic time to index, cut or join.
module Data.Sequence (module Data.Sequence, Seq (Empty, (:<|), (:|>)), mapWithIndex, (<|), (><), (|>)) where

import Cem.Container (nonNegative)
import qualified Cem.IsList as Exts
import Cem.Lifted
import Cem.Monad hiding (empty)
import Cem.Semigroup (Semigroup (..), stimesMonoid)
import Cem.Sequence.Tree
import Cem.Wrapper
import Control.Monad.Fix
import Control.Monad.Zip
import Data.Array (Array, Ix)
import Data.Foldable (Foldable (fold, foldl', foldr', toList))
import qualified Data.List as List
import Data.Maybe (listToMaybe)
import Data.String
import Prelude hiding
  ( drop, filter, length, lookup, null, replicate, reverse, scanl, scanl1, scanr, scanr1, splitAt, take, unzip, zip,
    zip3, zipWith, zipWith3
  )

infixr 5 :<
infixl 5 :>

instance Eq a => Eq (Seq a) where
  a == b = size a == size b && toList a == toList b

instance Ord a => Ord (Seq a) where
  compare a b = toList a `compare` toList b

instance Show a => Show (Seq a) where
  showsPrec = showsWrapped "fromList" toList

instance Read a => Read (Seq a) where
  readsPrec = readsWrapped "fromList" fromList

instance IsString (Seq Char) where
  fromString = fromList

instance Semigroup (Seq a) where
  (<>) = (><)
  stimes = stimesMonoid

instance Monoid (Seq a) where
  mempty = Bare

instance Functor Seq where
  fmap = mapWithIndex . const

instance Foldable Seq where
  {-# INLINE foldr #-}
  foldr = foldTree (.)
  {-# INLINE foldl #-}
  foldl = foldTree (flip (.)) . flip
  {-# INLINE foldr' #-}
  foldr' = foldTree (\first second total -> first $! second $! total)
  {-# INLINE foldl' #-}
  foldl' = foldTree (\first second total -> second $! first $! total) . flip
  length = size
  null = null

instance Traversable Seq where
  traverse = traverseTree

instance Applicative Seq where
  pure = singleton
  (<*>) = ap

instance Monad Seq where
  items >>= f = foldl' (\done x -> done >< f x) Bare items

instance MonadFail Seq where
  fail _ = Bare

instance Alternative Seq where
  empty = Bare
  (<|>) = (><)

instance MonadPlus Seq

instance MonadZip Seq where
  mzipWith = zipWith

-- Building

empty :: Seq a
empty = Bare

singleton :: a -> Seq a
singleton = Single . Element

fromList :: [a] -> Seq a
fromList = foldl' (|>) Bare

fromArray :: Ix i => Array i a -> Seq a
fromArray = fromList . toList

fromFunction :: Int -> (Int -> a) -> Seq a
fromFunction count f
  | count < 0 = error "Data.Sequence.fromFunction called with negative len"
  | otherwise = mapWithIndex (const . f) (replicate count ())

-- | Doubling shares the two halves, so even a huge one is small.
replicate :: Int -> a -> Seq a
replicate count x = stimes (nonNegative "replicate" count) (singleton x)

replicateA, replicateM :: Applicative f => Int -> f a -> f (Seq a)
replicateA count = sequenceA . replicate (nonNegative "replicateA" count)
replicateM = replicateA

iterateN :: Int -> (a -> a) -> a -> Seq a
iterateN count f = fromList . List.take (nonNegative "iterateN" count) . iterate f

cycleTaking :: Int -> Seq a -> Seq a
cycleTaking count items
  | count <= 0 = Bare
  | null items = error "cycleTaking cannot take a positive number of elements from an empty cycle."
  | otherwise = case count `quotRem` size items of (copies, rest) -> stimes copies items >< take rest items

unfoldr :: (b -> Maybe (a, b)) -> b -> Seq a
unfoldr f = fromList . List.unfoldr f

unfoldl :: (b -> Maybe (b, a)) -> b -> Seq a
unfoldl f = reverse . unfoldr (fmap (\(seed, x) -> (x, seed)) . f)

-- The ends

null :: Seq a -> Bool
null Bare = True
null _ = False

length :: Seq a -> Int
length = size

data ViewL a = EmptyL | a :< Seq a
  deriving (Eq, Ord, Show, Read, Functor, Foldable, Traversable)

data ViewR a = EmptyR | Seq a :> a
  deriving (Eq, Ord, Show, Read, Functor, Foldable, Traversable)

viewl :: Seq a -> ViewL a
viewl = popLeft EmptyL (\item rest -> withElement (:< rest) item)

viewr :: Seq a -> ViewR a
viewr = popRight EmptyR (withElement . (:>))

infixr 5 :<|
infixl 5 :|>

{-# COMPLETE Empty, (:<|) #-}
{-# COMPLETE Empty, (:|>) #-}

pattern Empty :: Seq a
pattern Empty = Bare

pattern (:<|) :: a -> Seq a -> Seq a
pattern x :<| rest <- (viewl -> x :< rest)
  where
    x :<| rest = x <| rest

pattern (:|>) :: Seq a -> a -> Seq a
pattern rest :|> x <- (viewr -> rest :> x)
  where
    rest :|> x = rest |> x

-- By position

lookup :: Int -> Seq a -> Maybe a
lookup position items = if items `has` position then withElementAt Just position items else Nothing

(!?) :: Seq a -> Int -> Maybe a
items !? position = lookup position items

index :: Seq a -> Int -> a
index items position
  | items `has` position = withElementAt id position items
  | otherwise = error ("index out of bounds in call to: Data.Sequence.index " ++ show position)

adjust, adjust' :: (a -> a) -> Int -> Seq a -> Seq a
adjust f position items = if items `has` position then editAt (Element . f) position items else items
adjust' f position items = maybe items (\old -> (update position $! f old) items) (items !? position)

update, insertAt :: Int -> a -> Seq a -> Seq a
update position x items = if items `has` position then editAt (\_ -> Element x) position items else items
insertAt position x items = case splitAt position items of (before, after) -> before >< x <| after

deleteAt, take, drop :: Int -> Seq a -> Seq a
deleteAt position items
  | items `has` position, Cut before _ _ after <- cut position items = before >< after
  | otherwise = items
take count = fst . splitAt count
drop count = snd . splitAt count

splitAt :: Int -> Seq a -> (Seq a, Seq a)
splitAt count items
  | count <= 0 = (Bare, items)
  | count >= size items = (items, Bare)
  | Cut before _ item after <- cut count items = (before, pushLeft item after)

tails, inits :: Seq a -> Seq (Seq a)
tails items = fromFunction (size items + 1) (`drop` items)
inits items = fromFunction (size items + 1) (`take` items)

chunksOf :: Int -> Seq a -> Seq (Seq a)
chunksOf count items
  | count > 0 || null items = unfoldr (\rest -> if null rest then Nothing else Just (splitAt count rest)) items
  | otherwise = error "chunksOf: A non-empty sequence can only be broken up into positively-sized chunks."

-- By a test

findIndicesL, findIndicesR :: (a -> Bool) -> Seq a -> [Int]
findIndicesL test = List.findIndices test . toList
findIndicesR test items = map (size items - 1 -) (findIndicesL test (reverse items))

findIndexL, findIndexR :: (a -> Bool) -> Seq a -> Maybe Int
findIndexL test = listToMaybe . findIndicesL test
findIndexR test = listToMaybe . findIndicesR test

elemIndicesL, elemIndicesR :: Eq a => a -> Seq a -> [Int]
elemIndicesL = findIndicesL . (==)
elemIndicesR = findIndicesR . (==)

elemIndexL, elemIndexR :: Eq a => a -> Seq a -> Maybe Int
elemIndexL = findIndexL . (==)
elemIndexR = findIndexR . (==)

-- | From the right, too, the part that was passed over comes first.
spanl, spanr, breakl, breakr, partition :: (a -> Bool) -> Seq a -> (Seq a, Seq a)
spanl test = breakl (not . test)
spanr test = breakr (not . test)
breakl test items = maybe (items, Bare) (`splitAt` items) (findIndexL test items)
breakr test items = case splitAt (maybe 0 (+ 1) (findIndexR test items)) items of (rest, passed) -> (passed, rest)
partition test = foldl' (\(!yes, !no) x -> if test x then (yes |> x, no) else (yes, no |> x)) (Bare, Bare)

takeWhileL, takeWhileR, dropWhileL, dropWhileR, filter :: (a -> Bool) -> Seq a -> Seq a
takeWhileL test = fst . spanl test
takeWhileR test = fst . spanr test
dropWhileL test = snd . spanl test
dropWhileR test = snd . spanr test
filter test = foldl' (\kept x -> if test x then kept |> x else kept) Bare

-- Rearranging

reverse :: Seq a -> Seq a
reverse = reversed

intersperse :: a -> Seq a -> Seq a
intersperse separator = fromList . List.intersperse separator . toList

sort, unstableSort :: Ord a => Seq a -> Seq a
sort = sortBy compare
unstableSort = sort

sortBy, unstableSortBy :: (a -> a -> Ordering) -> Seq a -> Seq a
sortBy order = fromList . List.sortBy order . toList
unstableSortBy = sortBy

sortOn, unstableSortOn :: Ord b => (a -> b) -> Seq a -> Seq a
sortOn key = fromList . List.sortOn key . toList
unstableSortOn = sortOn

-- Every element

foldMapWithIndex :: Monoid m => (Int -> a -> m) -> Seq a -> m
foldMapWithIndex f = fold . mapWithIndex f

foldlWithIndex :: (b -> Int -> a -> b) -> b -> Seq a -> b
foldlWithIndex f start = foldl (uncurry . f) start . mapWithIndex (,)

foldrWithIndex :: (Int -> a -> b -> b) -> b -> Seq a -> b
foldrWithIndex f end = foldr id end . mapWithIndex f

traverseWithIndex :: Applicative f => (Int -> a -> f b) -> Seq a -> f (Seq b)
traverseWithIndex f = sequenceA . mapWithIndex f

scanl :: (b -> a -> b) -> b -> Seq a -> Seq b
scanl f start = fromList . List.scanl f start . toList

scanr :: (a -> b -> b) -> b -> Seq a -> Seq b
scanr f end = reverse . scanl (flip f) end . reverse

scanl1, scanr1 :: (a -> a -> a) -> Seq a -> Seq a
scanl1 f items = case viewl items of
  first :< rest -> scanl f first rest
  EmptyL -> error "scanl1 takes a nonempty sequence as an argument"
scanr1 f items = case viewr items of
  rest :> final -> scanr f final rest
  EmptyR -> error "scanr1 takes a nonempty sequence as an argument"

-- Zips

zip :: Seq a -> Seq b -> Seq (a, b)
zip = zipWith (,)

zip3 :: Seq a -> Seq b -> Seq c -> Seq (a, b, c)
zip3 = zipWith3 (,,)

zip4 :: Seq a -> Seq b -> Seq c -> Seq d -> Seq (a, b, c, d)
zip4 = zipWith4 (,,,)

zipWith :: (a -> b -> c) -> Seq a -> Seq b -> Seq c
zipWith f as bs = fromList (List.zipWith f (toList as) (toList bs))

zipWith3 :: (a -> b -> c -> d) -> Seq a -> Seq b -> Seq c -> Seq d
zipWith3 f as = zipWith id . zipWith f as

zipWith4 :: (a -> b -> c -> d -> e) -> Seq a -> Seq b -> Seq c -> Seq d -> Seq e
zipWith4 f as bs = zipWith id . zipWith3 f as bs

unzip :: Seq (a, b) -> (Seq a, Seq b)
unzip pairs = (fmap fst pairs, fmap snd pairs)

unzipWith :: (a -> (b, c)) -> Seq a -> (Seq b, Seq c)
unzipWith f = unzip . fmap f

instance Eq1 Seq where
  liftEq same a b = length a == length b && liftEq same (toList a) (toList b)

instance Ord1 Seq where
  liftCompare order a b = liftCompare order (toList a) (toList b)

instance Show1 Seq where
  liftShowsPrec one several outer = showsUnaryWith (liftShowsPrec one several) "fromList" outer . toList

instance Read1 Seq where
  liftReadPrec _ several = readData (readUnaryWith several "fromList" fromList)

-- | The function's nth result is tied to itself. How many there are cannot depend on the argument.
instance MonadFix Seq where
  mfix f = fromFunction (length (f tooEarly)) (\position -> fix (\x -> index (f x) position))
    where
      tooEarly = error "mfix for Data.Sequence.Seq applied to strict function."

instance Exts.IsList (Seq a) where
  type Item (Seq a) = a
  fromList = fromList
  toList = toList
