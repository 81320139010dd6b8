-- | Lists.
module Data.List
  ( (++), head, last, tail, init, uncons, singleton, null, length, map, reverse, intersperse, intercalate, transpose,
    subsequences, permutations, foldl, foldl', foldl1, foldl1', foldr, foldr1, concat, concatMap, and, or, any, all,
    sum, product, maximum, minimum, scanl, scanl', scanl1, scanr, scanr1, mapAccumL, mapAccumR, iterate, iterate',
    repeat, replicate, cycle, unfoldr, take, drop, splitAt, takeWhile, dropWhile, dropWhileEnd, span, break,
    stripPrefix, group, groupBy, inits, tails, isPrefixOf, isSuffixOf, isInfixOf, isSubsequenceOf, elem, notElem,
    lookup, find, filter, partition, (!!), elemIndex, elemIndices, findIndex, findIndices, zip, zip3, zipWith, zipWith3,
    unzip, unzip3, lines, words, unlines, unwords, nub, nubBy, delete, deleteBy, (\\), deleteFirstsBy, union, unionBy,
    intersect, intersectBy, maximumBy, minimumBy, genericLength, genericTake, genericDrop, genericSplitAt, genericIndex,
    genericReplicate, module Cem.List.Sort, module Cem.List.Zip, List, unsnoc, (!?), compareLength, inits1, tails1
  ) where

import Cem.Basic (NonEmpty (..))
import Cem.Build (build)
import Cem.List (listFoldl1With', spanThen)
import Cem.List.Sort
import Cem.List.Zip
import Data.Foldable (find, foldl', maximumBy, minimumBy)
import Data.Traversable (mapAccumL, mapAccumR)

{-# NEWER (!?), List, compareLength, inits1, tails1, unsnoc #-}

infixl 9 !?
infix 5 \\

type List = []

uncons :: [a] -> Maybe (a, [a])
uncons [] = Nothing
uncons (x : xs) = Just (x, xs)

-- | The front can be walked before the end is found.
unsnoc :: [a] -> Maybe ([a], a)
unsnoc [] = Nothing
unsnoc (first : rest) = Just (go first rest)
  where
    go x [] = ([], x)
    go x (next : more) = let (front, final) = go next more in (x : front, final)

(!?) :: [a] -> Int -> Maybe a
list !? position
  | position >= 0, x : _ <- drop position list = Just x
  | otherwise = Nothing

-- | It looks no further than it must, so the list may be endless.
compareLength :: [a] -> Int -> Ordering
compareLength list count
  | count < 0 = GT
  | _ : rest <- list = compareLength rest (count - 1)
  | otherwise = compare 0 count

singleton :: a -> [a]
singleton x = [x]

-- Rearranging

intersperse :: a -> [a] -> [a]
intersperse _ [] = []
intersperse separator (first : rest) = first : foldr (\x later -> separator : x : later) [] rest

intercalate :: [a] -> [[a]] -> [a]
intercalate _ [] = []
intercalate separator (first : rest) = first ++ foldr (\xs later -> separator ++ xs ++ later) [] rest

-- | Heads and tails come from one pass, so that neither keeps the other's rows alive.
transpose :: [[a]] -> [[a]]
transpose rows = case [(x, xs) | x : xs <- rows] of
  [] -> []
  split -> case unzip split of (column, rest) -> column : transpose rest

-- | In the order of counting in binary, with the first element as the lowest bit.
subsequences :: [a] -> [[a]]
subsequences list = [] : inhabited list
  where
    inhabited [] = []
    inhabited (x : xs) = [x] : [choice | ys <- inhabited xs, choice <- [ys, x : ys]]

-- | Those that disturb only the first n elements come before all others, so it works on an endless list.
permutations :: [a] -> [[a]]
permutations list = list : go [] list
  where
    go _ [] = []
    go passed (x : rest) = foldr places (go (x : passed) rest) (permutations passed)
      where
        -- With x in front of each element in turn.
        places order later = from id order (order ++ rest)
          where
            from before (_ : more) back@(y : ys) = before (x : back) : from (before . (y :)) more ys
            from _ _ _ = later

-- Folding and unfolding

{-# INLINE foldl1' #-}
foldl1' :: (a -> a -> a) -> [a] -> a
foldl1' = listFoldl1With' "foldl1'"

scanl' :: (b -> a -> b) -> b -> [a] -> [b]
scanl' step = go
  where
    go !total list = total : case list of
      [] -> []
      x : xs -> go (step total x) xs

iterate' :: (a -> a) -> a -> [a]
iterate' step = go
  where
    go x = let !next = step x in x : go next

{-# INLINE unfoldr #-}
unfoldr :: (b -> Maybe (a, b)) -> b -> [a]
unfoldr step start = build $ \cons nil ->
  let go seed = case step seed of
        Just (x, next) -> cons x (go next)
        Nothing -> nil
   in go start

-- Parts

dropWhileEnd :: (a -> Bool) -> [a] -> [a]
dropWhileEnd skip = go
  where
    go [] = []
    go (x : xs) = let rest = go xs in if skip x && null rest then [] else x : rest

stripPrefix :: Eq a => [a] -> [a] -> Maybe [a]
stripPrefix [] rest = Just rest
stripPrefix (x : xs) (y : ys) | x == y = stripPrefix xs ys
stripPrefix _ _ = Nothing

group :: Eq a => [a] -> [[a]]
group = groupBy (==)

groupBy :: (a -> a -> Bool) -> [a] -> [[a]]
groupBy same = go
  where
    go [] = []
    go (x : xs) = let (members, others) = spanThen (same x) go xs in (x : members) : others

inits, tails :: [a] -> [[a]]
inits list = [] : zipWith (\_ count -> take count list) list [1 ..]
tails list = list : if null list then [] else tails (tail list)

inits1, tails1 :: [a] -> [NonEmpty a]
inits1 list = [x :| front | x : xs <- [list], front <- inits xs]
tails1 list = [x :| xs | x : xs <- tails list]

partition :: (a -> Bool) -> [a] -> ([a], [a])
partition test = go
  where
    go [] = ([], [])
    go (x : xs) = let (yes, no) = go xs in if test x then (x : yes, no) else (yes, x : no)

-- Searching

isPrefixOf, isSuffixOf, isInfixOf, isSubsequenceOf :: Eq a => [a] -> [a] -> Bool
isPrefixOf [] _ = True
isPrefixOf _ [] = False
isPrefixOf (x : xs) (y : ys) = x == y && isPrefixOf xs ys
-- A scout runs as far ahead as the suffix is long, so the list is walked once and not kept.
isSuffixOf suffix list = start suffix list
  where
    start [] scout = follow list scout
    start (_ : more) scout = not (null scout) && start more (tail scout)
    follow (_ : rest) (_ : scout) = follow rest scout
    follow rest _ = suffix == rest
isInfixOf part list = part `isPrefixOf` list || not (null list) && part `isInfixOf` tail list
isSubsequenceOf [] _ = True
isSubsequenceOf _ [] = False
isSubsequenceOf wanted@(x : xs) (y : ys) = isSubsequenceOf (if x == y then xs else wanted) ys

elemIndex :: Eq a => a -> [a] -> Maybe Int
elemIndex x = findIndex (x ==)

elemIndices :: Eq a => a -> [a] -> [Int]
elemIndices x = findIndices (x ==)

findIndex :: (a -> Bool) -> [a] -> Maybe Int
findIndex test = go 0
  where
    go !_ [] = Nothing
    go position (x : xs) = if test x then Just position else go (position + 1) xs

findIndices :: (a -> Bool) -> [a] -> [Int]
findIndices test = go 0
  where
    go !_ [] = []
    go position (x : xs) = if test x then position : go (position + 1) xs else go (position + 1) xs

-- Lists as sets

nub :: Eq a => [a] -> [a]
nub = nubBy (==)

nubBy :: (a -> a -> Bool) -> [a] -> [a]
nubBy same = go []
  where
    go _ [] = []
    go seen (x : xs) = if any (`same` x) seen then go seen xs else x : go (x : seen) xs

delete :: Eq a => a -> [a] -> [a]
delete = deleteBy (==)

deleteBy :: (a -> a -> Bool) -> a -> [a] -> [a]
deleteBy same unwanted = go
  where
    go [] = []
    go (x : xs) = if same unwanted x then xs else x : go xs

(\\), union, intersect :: Eq a => [a] -> [a] -> [a]
(\\) = deleteFirstsBy (==)
union = unionBy (==)
intersect = intersectBy (==)

deleteFirstsBy, unionBy, intersectBy :: (a -> a -> Bool) -> [a] -> [a] -> [a]
deleteFirstsBy same = foldl (\rest x -> deleteBy same x rest)
unionBy same xs ys = xs ++ deleteFirstsBy same (nubBy same ys) xs
intersectBy same xs ys = if null xs || null ys then [] else filter (\x -> any (same x) ys) xs

-- With any type of number

genericLength :: Num n => [a] -> n
genericLength = foldr (\_ later -> 1 + later) 0

genericTake, genericDrop :: Integral n => n -> [a] -> [a]
genericTake count list
  | count > 0, x : xs <- list = x : genericTake (count - 1) xs
  | otherwise = []
genericDrop count list
  | count > 0, _ : xs <- list = genericDrop (count - 1) xs
  | otherwise = list

genericSplitAt :: Integral n => n -> [a] -> ([a], [a])
genericSplitAt count list
  | count > 0, x : xs <- list = let (front, back) = genericSplitAt (count - 1) xs in (x : front, back)
  | otherwise = ([], list)

genericIndex :: Integral n => [a] -> n -> a
genericIndex list position = case genericDrop position list of
  [] -> error "List.genericIndex: index too large."
  x : _ -> if position < 0 then error "List.genericIndex: negative argument." else x

genericReplicate :: Integral n => n -> a -> [a]
genericReplicate count = genericTake count . repeat
