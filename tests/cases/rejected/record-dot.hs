data Person = Person {name :: String}

greet :: Person -> String
greet person = person.name

main = return ()
