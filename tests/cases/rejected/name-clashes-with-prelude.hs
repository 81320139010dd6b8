lookup :: Int -> Int
lookup x = x

main = print (lookup 1)
