main = do
  n <- readLn
  print result
  where result = n + 1
