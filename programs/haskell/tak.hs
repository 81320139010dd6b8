-- Computes the Takeuchi function of three integers.
module Main (main) where

import System.Environment (getArgs)
import System.Exit (die)

tak :: Int -> Int -> Int -> Int
tak x y z
  | y < x     = tak (tak (x - 1) y z) (tak (y - 1) z x) (tak (z - 1) x y)
  | otherwise = z

main :: IO ()
main = do
  arguments <- getArgs
  case map read arguments of
    []        -> print (tak 27 16 8)
    [x, y, z] -> print (tak x y z)
    _         -> die "usage: tak [X Y Z]"
