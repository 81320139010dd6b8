-- Views and n+k patterns on the left side of a definition.
{-# LANGUAGE BangPatterns, NPlusKPatterns, ViewPatterns #-}
(splitAt 3 -> (front, back)) = "abcdef"

main :: IO ()
main = do
  let (n + 1) = 5 :: Int
      (reverse -> final : _) | n > 9 = "no" | otherwise = word where word = "yes"
      (head -> Just never) = []
      !(id -> (lazy, _)) = (undefined, ())
  print (front, back, n, final)
