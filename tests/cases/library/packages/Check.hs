-- What the library's cases share: seeded input, short digests of long results, and reports of errors and laziness.
module Check (randoms, chunks, digest, attempt, laziness) where

import Control.Exception
import Data.List (foldl')

-- Numbers from 0 to just below a limit.
randoms :: Int -> Int -> [Int]
randoms seed limit = map (\x -> x `div` 4294967296 `mod` limit) (tail (iterate next seed))
  where
    next x = x * 6364136223846793005 + 1442695040888963407

-- Cuts a stream into lists of the given lengths.
chunks :: [Int] -> [a] -> [[a]]
chunks [] _ = []
chunks (count : counts) xs = take count xs : chunks counts (drop count xs)

-- A hash of all the results, and the start of the last one.
digest :: Show a => String -> [a] -> IO ()
digest name results = putStrLn (unwords [name, show hash, take 60 (show (last results))])
  where
    hash = foldl' (\total c -> (total * 31 + fromEnum c) `rem` 1000000007) 0 (concatMap show results)
{-# NOINLINE digest #-}

-- Prints a value, or the first line of its error.
attempt :: Show a => a -> IO ()
attempt x = (evaluate (length text) >> putStrLn text) `catch` report
  where
    text = show x
    report e = putStrLn ("error: " ++ takeWhile (/= '\n') (show (e :: SomeException)))
{-# NOINLINE attempt #-}

-- For each value, a dot if it can be evaluated and a bang if not.
laziness :: String -> [a] -> IO ()
laziness name values = mapM probe values >>= \marks -> putStrLn (name ++ " " ++ marks)
  where
    probe x = ('.' <$ evaluate x) `catch` \(ErrorCall _) -> return '!'
{-# NOINLINE laziness #-}
