-- Lists with no free variables, which an optimiser is tempted to keep, and constants that are finished with.
import Control.Monad (forM_, replicateM_, when)
import Data.IORef
import Data.List (foldl')

squares, cubes :: [Int]
squares = map (\x -> x * x `mod` 1000) [1 ..]
cubes = zipWith (*) squares [1 ..]

walk :: Int -> Int
walk k = count 0 (iterate (+ 3) 1)
  where
    count acc (x : xs) = if x > 6000000 + k then acc else acc `seq` count (acc + 1) xs

main :: IO ()
main = do
  print (foldl' (+) 0 (take 2000000 cubes))
  mapM_ (print . walk) [1, 10, 100]
  total <- newIORef (0 :: Int)
  forM_ [1 .. 2000000] $ \i -> when (even i) (modifyIORef' total (+ i))
  replicateM_ 2000000 (modifyIORef' total (+ 1))
  readIORef total >>= print
