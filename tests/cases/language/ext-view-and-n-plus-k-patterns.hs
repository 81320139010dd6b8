{-# LANGUAGE BangPatterns, NPlusKPatterns, ViewPatterns #-}
import Control.Exception
import Data.List (stripPrefix, uncons)

data Point = Point {across, down :: Int}

factorial :: Integer -> Integer
factorial 0 = 1
factorial (n + 1) = (n + 1) * factorial n
factorial _ = -1

command :: String -> String
command (stripPrefix "say " -> Just (words -> first : _)) = first
command (reverse -> uncons -> Just ('?', _)) = "question"
command _ = "other"

-- A view sees the variables to its left, even lazy ones.
find :: (Int, Int) -> [(Int, Char)] -> Char
find ~(key, _) (lookup key -> Just found) = found
find (_, key) (lookup key -> Just found) = found
find _ _ = '-'

main :: IO ()
main = do
  print (map factorial [5, -3])
  print (map command ["say hello there", "why?", ""])
  print [find keys [(1, 'a'), (2, 'b')] | keys <- [(1, 2), (3, 2), (3, 4)]]
  print [(a, b) | (succ -> a, even -> True, [negate -> b]) <- [(1, 2, [3]), (4, 5, [6])]]
  print ((\Point {down = abs -> d} ~(show -> s) -> (d, s)) (Point 1 (-2)) 3)
  print ((\(const 1 -> one) -> one) undefined)
  forced <- try (evaluate ((\ !(const 1 -> one) -> one) (error "forced")))
  putStrLn (either (\(ErrorCall text) -> text) show forced)
  (length -> size) <- pure "abc"
  print size
