f :: Int -> Int
f x = a + b
  where
    a = 1
     b = 2

main = print (f 1)
