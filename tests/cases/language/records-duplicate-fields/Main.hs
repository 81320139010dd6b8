{-# LANGUAGE DuplicateRecordFields, NamedFieldPuns, RecordWildCards #-}
-- Fields of one name are told apart by a constructor, by the other fields of an update, or by an annotation.
import qualified Data.Tree as T
import Types

data Town = Town {name :: String, people :: [Person]} deriving Show

type Animal = Pet

label :: Town -> String
label Town {..} = name ++ concat [' ' : name | Person {name} <- people]

main :: IO ()
main = do
  let ada = Person {name = "Ada", age = 36, job = "none"}
      rex = let name = "Rex"; age = 2.5 in Pet {..}
  putStrLn (label Town {name = "Bath", people = [ada, read (show ada)]})
  print ada {age = 37, job = "analyst"}
  print ((rex :: Animal) {age = 3}, (Stray 1 :: Pet) {age = 2}, (ada :: Person) {name = "A"})
  print T.Node {rootLabel = 'x', subForest = []}
  putStrLn (unwords [visit (v {visit = reverse . show}) x ++ visit v True | v <- [Once show, Many 2 show], x <- [12 :: Int]])
