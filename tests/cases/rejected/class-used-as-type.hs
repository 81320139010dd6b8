f :: Num -> Num
f x = x

main = return ()
