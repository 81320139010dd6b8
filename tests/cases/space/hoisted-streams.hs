-- Each stream could be shared between the calls of a λ, and is far too long to keep.
import Control.Monad (forM_)
import Data.List (foldl')
import System.Environment (getArgs)

{-# NOINLINE countFrom #-}
countFrom :: Int -> [Int]
countFrom n = n `seq` (n : countFrom (n + 1))

{-# NOINLINE total #-}
total :: Int -> [Int] -> Int
total n = foldl' (+) 0 . take n

main :: IO ()
main = do
  [size] <- map read <$> getArgs
  forM_ [size .. size + 5] $ \n -> print (total n (countFrom size))
  forM_ [size .. size + 5] $ \n -> print (total n (countFrom 0))
  -- Many small caches are live at once, and too large together.
  let readers = [\n -> total n (countFrom k) | k <- [1 .. 3000]]
  forM_ [1000, 1001] $ \n -> print (sum (map ($ n) readers))
