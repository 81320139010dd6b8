Square :: Int -> Int
Square x = x * x

main = return ()
