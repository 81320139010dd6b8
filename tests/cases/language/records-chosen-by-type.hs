{-# LANGUAGE DuplicateRecordFields #-}
-- A type says which of two fields of one name a selector or an update means.
data Person = Person {name :: String, age :: Int} deriving Show
data Pet = Pet {name :: String, age :: Double} | Stray {age :: Double} deriving Show

birthday :: Person -> Person
birthday p = p {age = age (p :: Person) + 1}

main :: IO ()
main = do
  let ada = Person "Ada" 36
      rex = Pet "Rex" 2
  print (birthday ada, birthday ada {name = "A"}, rex {age = 3} :: Pet)
  print (map (age :: Pet -> Double) [rex, Stray 1], name (rex :: Pet) ++ name (ada :: Person))
  print (let name = length . show in name (ada :: Person))
