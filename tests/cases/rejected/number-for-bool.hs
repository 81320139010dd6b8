f :: Int -> Int
f n = if n then 1 else 0

main = print (f 1)
