f x = if x then "yes" else 'n'

main = putStrLn (f True)
