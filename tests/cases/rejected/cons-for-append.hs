snoc :: [Int] -> Int -> [Int]
snoc xs x = xs : x

main = print (snoc [] 1)
