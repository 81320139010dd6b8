f : Int -> Int
f x = x

main = return ()
