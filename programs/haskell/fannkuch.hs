-- Computes the greatest number of pancake flips over all permutations of 1..n, on lists.
module Main (main) where

import Data.List (foldl')
import Data.Maybe (listToMaybe)
import System.Environment (getArgs)

perms :: [a] -> [[a]]
perms = foldr (concatMap . insertions) [[]]

insertions :: a -> [a] -> [[a]]
insertions x []       = [[x]]
insertions x (y : ys) = (x : y : ys) : map (y :) (insertions x ys)

flipTop :: Int -> [Int] -> [Int]
flipTop k stack = reverse top ++ bottom
  where
    (top, bottom) = splitAt k stack

flips :: [Int] -> Int
flips stack@(k : _) | k /= 1 = 1 + flips (flipTop k stack)
flips _                      = 0

main :: IO ()
main = do
  n <- maybe 8 read . listToMaybe <$> getArgs
  print (foldl' max 0 (map flips (perms [1 .. n])))
