-- | The first 200 primes by the lazy sieve, with which Sestoft measures his machines' space.
module Main (main) where

sieve :: [Int] -> [Int]
sieve [] = []
sieve (p : xs) = p : sieve [x | x <- xs, x `mod` p /= 0]

main :: IO ()
main = print (take 200 (sieve [2 ..]))
