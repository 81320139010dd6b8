-- Computes the nth prime with the lazy sieve of stacked filters.
module Main (main) where

import Data.Maybe (listToMaybe)
import System.Environment (getArgs)

sieve :: [Int] -> [Int]
sieve []       = []
sieve (p : xs) = p : sieve (filter (\x -> x `mod` p /= 0) xs)

nthPrime :: Int -> Int
nthPrime n = sieve [2 ..] !! (n - 1)

main :: IO ()
main = do
  n <- maybe 1500 read . listToMaybe <$> getArgs
  print (nthPrime n)
