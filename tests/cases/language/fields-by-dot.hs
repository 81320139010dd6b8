-- Fields after a dot, selectors in brackets, and the dots that stay composition.
{-# LANGUAGE OverloadedRecordDot #-}
import qualified Data.Char as Char

data Person = Person {name :: String, home :: Place}
data Place = Place {city :: String, height :: Int}

main :: IO ()
main = do
  let ada = Person "Ada" (Place "London" 3)
  print (ada.name, length ada.home.city, (id ada).home.height + 1, ada {name = "Bo"}.name)
  print (map (.home.city) [ada], (map Char.toUpper . (.name)) ada)
