-- Computes the first n digits of e from the factorial series, propagating carries over lazy lists.
module Main (main) where

import Data.Maybe (listToMaybe)
import System.Environment (getArgs)

-- The list [a1, a2, a3, ...] stands for a1/2! + a2/3! + a3/4! + ...
type Factoradic = [Int]

-- Reduces each place below its radix, giving the carry out and the new places.
-- The carry in is at most 9, and is looked at only if it could matter.
normalise :: Int -> Factoradic -> (Int, Factoradic)
normalise _ [] = (0, [])
normalise radix (x : xs)
  | low == (x + 9) `div` radix = (low, places)
  | otherwise                  = (total `div` radix, places)
  where
    low             = x `div` radix
    (carryIn, rest) = normalise (radix + 1) xs
    total           = x + carryIn
    places          = total `mod` radix : rest

decimals :: Factoradic -> [Int]
decimals xs = digit : decimals rest
  where
    (digit, rest) = normalise 2 (map (* 10) xs)

digitsOfE :: Int -> [Int]
digitsOfE n = take n (2 : decimals (replicate (2 * n + 10) 1))

main :: IO ()
main = do
  n <- maybe 500 read . listToMaybe <$> getArgs
  putStrLn (concatMap show (digitsOfE n))
