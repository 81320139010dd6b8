{-# LANGUAGE OverloadedStrings, NoMonomorphismRestriction #-}
import Data.String (IsString (..))

newtype Name = Name String deriving (Eq, Show)
data Person = Person {name :: Name, age :: Int}

instance IsString Name where
  fromString = Name . reverse

greet :: Name -> String
greet "ada" = "hello"
greet _ = "who?"

anything = "text"
plus = (+)

main :: IO ()
main = do
  print (name Person {name = "ada"})
  mapM_ (putStrLn . greet) ["ada", Name "ada", "bob"]
  print (length ("ab" ++ "c"))
  print (anything :: Name, anything :: String)
  print (plus 1 (2 :: Int), plus 1 (2 :: Double))
