-- Lazy pairs whose first half is consumed while only a thunk that mentions the second is waiting.
import Data.List (foldl', partition)
import System.Environment (getArgs)

ownLines :: String -> [String]
ownLines [] = []
ownLines s = let (line, rest) = break (== '\n') s in line : ownLines (drop 1 rest)

chunks :: Int -> [a] -> [[a]]
chunks _ [] = []
chunks n xs = front : chunks n back where (front, back) = splitAt n xs

data Split = Split { items :: [Int], count :: Int }

split :: [Int] -> Split
split [] = Split [] 0
split (x : xs) = let Split ys n = split xs in Split (x : ys) n

main :: IO ()
main = do
  [n] <- map read <$> getArgs
  print (map length (ownLines (replicate n 'a' ++ "\nb")))
  print (map length (chunks n [1 .. 2 * n]))
  let (small, large) = span (< n) [1 .. n + 3]
  print (length small)
  print large
  let (evens, odds) = partition even [1 .. n]
  print (foldl' (+) 0 (zipWith (-) evens odds))
  let (as, bs) = unzip [(i, i + 1) | i <- [1 .. n]]
  print (length (filter id (zipWith (<) as bs)))
  let Split ys zero = split [1 .. n]
  print (length ys)
  print zero
