f :: Show a => Int
f = 1

main = return ()
