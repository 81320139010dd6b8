square :: Int -> Int
sqaure x = x * x

main = return ()
