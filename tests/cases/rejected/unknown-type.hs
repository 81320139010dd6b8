greet :: Strng -> String
greet name = name

main = putStrLn (greet "a")
