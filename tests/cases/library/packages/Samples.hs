-- Seeded keys for the cases on maps and sets, and functions that tell the order of their arguments.
module Samples where

import Check

mix :: Int -> Int -> Int
mix x y = 3 * x - y

mix3 :: Int -> Int -> Int -> Int
mix3 x = mix . mix x

half :: Int -> Maybe Int
half x = if even x then Just (x `div` 2) else Nothing

half2 :: Int -> Int -> Maybe Int
half2 x = half . mix x

side :: Int -> Either Int Int
side x = maybe (Left x) Right (half x)

step :: Int -> Int -> Int -> (Int, Int)
step s k x = (mix3 s k x, s)

-- Dense keys of both signs, and a few from the ends of Int.
keyLists :: [[Int]]
keyLists = chunks (take 121 (randoms 1 40)) (map spread (randoms 2 100))
  where
    spread n = if n < 8 then [minBound, minBound + 1, maxBound, maxBound - 64, 2 ^ 40, -4096, 127, 128] !! n else n - 50
