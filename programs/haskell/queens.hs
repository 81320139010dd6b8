-- Counts the solutions of the n-queens problem with list comprehensions.
module Main (main) where

import Data.Maybe (listToMaybe)
import System.Environment (getArgs)

-- A board lists the column of each queen, the latest row first.
type Board = [Int]

boards :: Int -> Int -> [Board]
boards _ 0    = [[]]
boards n rows = [col : b | b <- boards n (rows - 1), col <- [1 .. n], fits col b]

fits :: Int -> Board -> Bool
fits col b = and [c /= col && abs (c - col) /= gap | (gap, c) <- zip [1 ..] b]

main :: IO ()
main = do
  n <- maybe 10 read . listToMaybe <$> getArgs
  print (length (boards n n))
