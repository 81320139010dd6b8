-- Big integers and arrays of many sizes, each dropped as soon as it is made.
import Control.Monad
import Data.Array
import Data.Array.IO
import Data.List (foldl')

main :: IO ()
main = do
  print (length (show (foldl' (*) 1 [1 .. 20000 :: Integer])))
  print (foldl' (\s k -> (s + 3 ^ (1000 * k)) `mod` 1000003) 0 [1 .. 200 :: Integer])
  print (sum [listArray (0, 500 * k) [k ..] ! k | k <- [1 .. 100 :: Int]])
  sums <- forM [1 .. 40] $ \k -> do
    a <- newArray (0, 25000 * k) k :: IO (IOUArray Int Int)
    readArray a k >>= \x -> return $! x
  print (sum sums)
  cell <- newArray (0, 99999) [] :: IO (IOArray Int [Int])
  forM_ [1 .. 1000000] $ \i -> writeArray cell (i * 7919 `mod` 100000) [i]
  getElems cell >>= print . sum . concat
