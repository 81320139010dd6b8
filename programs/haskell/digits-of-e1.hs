-- Computes the first n digits of e from its continued fraction, over Integer.
module Main (main) where

import Data.Maybe (listToMaybe)
import System.Environment (getArgs)

-- The terms of a simple continued fraction.
type Fraction = [Integer]

-- The function x -> (a x + b) / (c x + d).
data Homography = Homography Integer Integer Integer Integer

eFraction :: Fraction
eFraction = 2 : concat [[1, k, 1] | k <- [2, 4 ..]]

-- A term is produced once it is the same for every remainder from 0 to infinity.
transform :: Homography -> Fraction -> Fraction
transform h@(Homography a b c d) terms
  | c > 0 && d > 0 && q == b `div` d =
      q : transform (Homography c d (a - q * c) (b - q * d)) terms
  | otherwise = absorb h terms
  where
    q = a `div` c

absorb :: Homography -> Fraction -> Fraction
absorb _ [] = []
absorb (Homography a b c d) (t : ts) =
  transform (Homography (a * t + b) a (c * t + d) c) ts

-- Removing the whole part leaves 1 / rest, so the next digit comes from 10 / rest.
decimals :: Fraction -> [Integer]
decimals []             = []
decimals (whole : rest) = whole : decimals (transform (Homography 0 10 1 0) rest)

main :: IO ()
main = do
  n <- maybe 250 read . listToMaybe <$> getArgs
  putStrLn (concatMap show (take n (decimals eFraction)))
