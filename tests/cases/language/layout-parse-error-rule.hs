-- Blocks that only the parse-error rule can close.
main :: IO ()
main = do
  print (let x = 1; y = 2 in x + y, case 3 of n -> n + 1)
  print [y | x <- [1, 2, 3], let y = x * x, odd y]
  print [let z = x in z | x <- "ab"]
  print (if let t = True in t then do 1 else do 2)
  let f n = case n of
        0 -> "zero"
        _ -> other
          where other = "other"
      g = h where
      h = 'h'
  putStrLn (f 0 ++ f 1 ++ [g])
  do putStr "operator "
     return "after"
     >>= putStrLn
  let {a = 1; b = 2}; c <- return 3; print (a + b + c)
  if a > b then putStrLn "no" else do
  putStrLn "level"
  putStrLn finish
  where
  finish = case () of { () | False -> "no"
    | otherwise -> "end" ;; }
