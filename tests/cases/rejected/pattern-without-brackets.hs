len :: [a] -> Int
len [] = 0
len x:xs = 1 + len xs

main = print (len "a")
