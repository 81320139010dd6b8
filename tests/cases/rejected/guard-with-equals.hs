sign n =
  | n < 0 = -1
  | otherwise = 1

main = print (sign 1)
