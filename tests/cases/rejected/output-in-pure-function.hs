f :: Int -> Int
f x = do
  print x
  x + 1

main = print (f 1)
