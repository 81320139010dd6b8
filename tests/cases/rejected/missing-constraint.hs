largest :: [a] -> a
largest [x] = x
largest (x : xs) = if x > largest xs then x else largest xs

main = print (largest "ab")
