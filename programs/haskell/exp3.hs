-- Computes 3^n in Peano arithmetic, through a Num instance.
module Main (main) where

import Data.Maybe (listToMaybe)
import System.Environment (getArgs)

data Peano = Zero | Succ Peano

instance Num Peano where
  Zero   + b = b
  Succ a + b = Succ (a + b)

  Zero   * _ = Zero
  Succ a * b = b + a * b

  Succ a - Succ b = a - b
  a      - _      = a

  abs a = a

  signum Zero = Zero
  signum _    = Succ Zero

  fromInteger k
    | k <= 0    = Zero
    | otherwise = Succ (fromInteger (k - 1))

power :: Peano -> Peano -> Peano
power _    Zero     = 1
power base (Succ e) = power base e * base

toInt :: Peano -> Int
toInt Zero     = 0
toInt (Succ a) = 1 + toInt a

main :: IO ()
main = do
  n <- maybe 10 read . listToMaybe <$> getArgs
  print (toInt (power 3 (fromInteger n)))
