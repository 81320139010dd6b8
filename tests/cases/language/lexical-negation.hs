-- A minus sign with a space before it and none after belongs to what follows.
{-# LANGUAGE LexicalNegation #-}
main :: IO ()
main = do
  let x = 7 :: Int
  print (abs -x, -x `mod` 3, x - 1, x-1, (- 1) x, (-1) + x, 2 * -(x + 1), -1 `mod` 3)
  print (case -x of { -7 -> "yes"; _ -> "no" })
