f x = case x of
  0 = "zero"
  _ = "other"

main = putStrLn (f 1)
