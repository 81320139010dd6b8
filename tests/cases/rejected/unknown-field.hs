data Person = Person {name :: String, age :: Int}

main = print (age Person {name = "a", aeg = 3})
