-- | The Prelude's list functions. Those that the Prelude has for any Foldable are named list... here.
--
-- A function that takes a function loops in a local `go`, so that inlining it makes a loop for that one argument.
module Cem.List where

import Cem.Base
import Prelude ()

infixl 9 !!

{-# NOINLINE emptyListError #-}
emptyListError :: String -> a
emptyListError name = error ("Prelude." ++ name ++ ": empty list")

-- Ends and positions

head, last :: [a] -> a
head (x : _) = x
head [] = emptyListError "head"
last [] = emptyListError "last"
last (first : rest) = go first rest
  where
    go x [] = x
    go _ (x : xs) = go x xs

tail, init :: [a] -> [a]
tail (_ : xs) = xs
tail [] = emptyListError "tail"
init [] = emptyListError "init"
init (first : rest) = go first rest
  where
    go _ [] = []
    go x (y : ys) = x : go y ys

(!!) :: [a] -> Int -> a
list !! position = if position < 0 then error "Prelude.!!: negative index" else go list position
  where
    go [] !_ = error "Prelude.!!: index too large"
    go (x : xs) n = if n == 0 then x else go xs (n - 1)

listNull :: [a] -> Bool
listNull [] = True
listNull _ = False

-- Folds

{-# INLINE listFoldl #-}
{-# INLINE listFoldl' #-}
listFoldl, listFoldl' :: (b -> a -> b) -> b -> [a] -> b
listFoldl step = go
  where
    go total [] = total
    go total (x : xs) = go (step total x) xs
listFoldl' step = go
  where
    go !total [] = total
    go !total (x : xs) = go (step total x) xs

{-# INLINE listFoldl1 #-}
listFoldl1 :: (a -> a -> a) -> [a] -> a
listFoldl1 _ [] = emptyListError "foldl1"
listFoldl1 step (x : xs) = listFoldl step x xs

-- | For the function whose name is given.
{-# INLINE listFoldl1With' #-}
listFoldl1With' :: String -> (a -> a -> a) -> [a] -> a
listFoldl1With' name _ [] = emptyListError name
listFoldl1With' _ step (x : xs) = listFoldl' step x xs

{-# INLINE listFoldr1 #-}
listFoldr1 :: (a -> a -> a) -> [a] -> a
listFoldr1 step = go
  where
    go [] = emptyListError "foldr1"
    go [x] = x
    go (x : xs) = step x (go xs)

listLength :: [a] -> Int
listLength = listFoldl' (\count _ -> count + 1) 0

listElem :: Eq a => a -> [a] -> Bool
listElem wanted = listFoldr (\x later -> wanted == x || later) False

lookup :: Eq a => a -> [(a, b)] -> Maybe b
lookup wanted = listFoldr (\(key, value) later -> if wanted == key then Just value else later) Nothing

reverse :: [a] -> [a]
reverse = listFoldl' (flip (:)) []

-- Scans

scanl :: (b -> a -> b) -> b -> [a] -> [b]
scanl step start list = start : go start list
  where
    go _ [] = []
    go total (x : xs) = let next = step total x in next : go next xs

scanr :: (a -> b -> b) -> b -> [a] -> [b]
scanr step end = go
  where
    go [] = [end]
    go (x : xs) = let later = go xs in step x (head later) : later

scanl1, scanr1 :: (a -> a -> a) -> [a] -> [a]
scanl1 _ [] = []
scanl1 step (x : xs) = scanl step x xs
scanr1 step = go
  where
    go (x : xs@(_ : _)) = let later = go xs in step x (head later) : later
    go short = short

-- Endless and repeating lists

iterate :: (a -> a) -> a -> [a]
iterate step = go
  where
    go x = x : go (step x)

repeat :: a -> [a]
repeat x = let xs = x : xs in xs

replicate :: Int -> a -> [a]
replicate count x = go count
  where
    go n = if n <= 0 then [] else x : go (n - 1)

cycle :: [a] -> [a]
cycle [] = emptyListError "cycle"
cycle xs = let loop = xs ++ loop in loop

-- Parts

filter, takeWhile, dropWhile :: (a -> Bool) -> [a] -> [a]
filter keep = go
  where
    go [] = []
    go (x : xs) = if keep x then x : go xs else go xs
takeWhile keep = go
  where
    go (x : xs) | keep x = x : go xs
    go _ = []
dropWhile skip = go
  where
    go (x : xs) | skip x = go xs
    go rest = rest

take, drop :: Int -> [a] -> [a]
take count list = if count <= 0 then [] else go count list
  where
    go !_ [] = []
    go n (x : xs) = if n == 1 then [x] else x : go (n - 1) xs
drop count list
  | count > 0, _ : xs <- list = drop (count - 1) xs
  | otherwise = list

splitAt :: Int -> [a] -> ([a], [a])
splitAt count list
  | count > 0, x : xs <- list = let (front, back) = splitAt (count - 1) xs in (x : front, back)
  | otherwise = ([], list)

span, break :: (a -> Bool) -> [a] -> ([a], [a])
span keep = spanThen keep id
break stop = span (not . stop)

-- | Applies a function to what 'span' leaves. A caller then only selects from the pair, which the collector can do for
-- it, so the second part never keeps the first alive.
{-# INLINE spanThen #-}
spanThen :: (a -> Bool) -> ([a] -> b) -> [a] -> ([a], b)
spanThen keep continue = go
  where
    go (x : xs) | keep x = let (front, back) = go xs in (x : front, back)
    go rest = ([], continue rest)

-- Zips

zip :: [a] -> [b] -> [(a, b)]
zip = zipWith (,)

zip3 :: [a] -> [b] -> [c] -> [(a, b, c)]
zip3 = zipWith3 (,,)

zipWith :: (a -> b -> c) -> [a] -> [b] -> [c]
zipWith f = go
  where
    go (x : xs) (y : ys) = f x y : go xs ys
    go _ _ = []

zipWith3 :: (a -> b -> c -> d) -> [a] -> [b] -> [c] -> [d]
zipWith3 f = go
  where
    go (x : xs) (y : ys) (z : zs) = f x y z : go xs ys zs
    go _ _ _ = []

unzip :: [(a, b)] -> ([a], [b])
unzip [] = ([], [])
unzip ((x, y) : rest) = let (xs, ys) = unzip rest in (x : xs, y : ys)

unzip3 :: [(a, b, c)] -> ([a], [b], [c])
unzip3 [] = ([], [], [])
unzip3 ((x, y, z) : rest) = let (xs, ys, zs) = unzip3 rest in (x : xs, y : ys, z : zs)

-- The forms for fusion; see Cem.Build. A consumer that keeps a state folds the list into a function of that state.

{-# FUSED listFoldl foldlFused #-}
{-# FUSED listFoldl' foldlFused' #-}
foldlFused, foldlFused' :: (b -> a -> b) -> b -> [a] -> b
foldlFused step start xs = listFoldr (\x next -> primOneShot (\total -> next (step total x))) id xs start
foldlFused' step start xs = listFoldr (\x next -> primOneShot (\ !total -> next (step total x))) id xs start

{-# FUSED filter filterFused #-}
{-# FUSED takeWhile takeWhileFused #-}
filterFused, takeWhileFused :: (a -> Bool) -> [a] -> [a]
filterFused keep xs = build (\cons nil -> listFoldr (\x later -> if keep x then cons x later else later) nil xs)
takeWhileFused keep xs = build (\cons nil -> listFoldr (\x later -> if keep x then cons x later else nil) nil xs)

{-# FUSED take takeFused #-}
takeFused :: Int -> [a] -> [a]
takeFused count xs = build (\cons nil ->
  let step x next = primOneShot (\ !left -> cons x (if left == 1 then nil else next (left - 1)))
   in if count <= 0 then nil else listFoldr step (\ !_ -> nil) xs count)

{-# FUSED zipWith zipWithFused #-}
zipWithFused :: (a -> b -> c) -> [a] -> [b] -> [c]
zipWithFused f xs others = build (\cons nil ->
  let step x next = primOneShot $ \case
        y : ys -> cons (f x y) (next ys)
        [] -> nil
   in listFoldr step (const nil) xs others)

{-# FUSED iterate iterateFused #-}
iterateFused :: (a -> a) -> a -> [a]
iterateFused step start = build (\cons _ -> let go x = cons x (go (step x)) in go start)

{-# FUSED replicate replicateFused #-}
replicateFused :: Int -> a -> [a]
replicateFused count x = build (\cons nil -> let go n = if n <= 0 then nil else cons x (go (n - 1)) in go count)
