-- | Sorting: a stable merge sort that starts from the runs already in its input. It is lazy, so the first few elements
-- of the result cost only linear time.
module Cem.List.Sort (sort, sortBy, sortOn, insert, insertBy) where

sort :: Ord a => [a] -> [a]
sort = sortBy compare

-- | Each key is computed once.
{-# INLINE sortOn #-}
sortOn :: Ord b => (a -> b) -> [a] -> [a]
sortOn key xs = [x | (_, x) <- sortBy (\(a, _) (b, _) -> compare a b) [(k, x) | x <- xs, let !k = key x]]

{-# INLINE sortBy #-}
sortBy :: (a -> a -> Ordering) -> [a] -> [a]
sortBy order = untilOne . runs
  where
    {-# INLINE after #-}
    after x y = case order x y of GT -> True; _ -> False

    -- A run is gathered backwards, which leaves a falling one in order.
    runs (x : y : rest) = if x `after` y then falling [x] y rest else rising [x] y rest
    runs short = [short]
    falling run x (y : rest) | x `after` y = falling (x : run) y rest
    falling run x rest = (x : run) : runs rest
    rising run x (y : rest) | not (x `after` y) = rising (x : run) y rest
    rising run x rest = let !ordered = reverse (x : run) in ordered : runs rest

    untilOne [sorted] = sorted
    untilOne several = untilOne (inPairs several)
    inPairs (xs : ys : rest) = let !merged = merge xs ys in merged : inPairs rest
    inPairs short = short

    merge left@(x : xs) right@(y : ys) = if x `after` y then y : merge left ys else x : merge xs right
    merge [] right = right
    merge left [] = left

insert :: Ord a => a -> [a] -> [a]
insert = insertBy compare

insertBy :: (a -> a -> Ordering) -> a -> [a] -> [a]
insertBy order new = go
  where
    go (x : xs) | GT <- order new x = x : go xs
    go rest = new : rest
