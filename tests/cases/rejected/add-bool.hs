total :: Int -> Int
total n = n + True

main = print (total 1)
