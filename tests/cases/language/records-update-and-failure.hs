{-# LANGUAGE NamedFieldPuns, RecordWildCards #-}
import Control.Exception

data Shape a = Circle {name :: String, radius :: a} | Box {name :: String, width, height :: !Int} | Dot
  deriving (Show, Read, Eq, Ord)

newtype Age = Age {years :: Int} deriving (Show, Read)

data Operators = (:+:) {(%%) :: Int, plain' :: Maybe Int} deriving (Show, Read)

grow :: Shape a -> Shape a
grow shape@Box {width, ..} = shape {width = width + height}
grow Circle {..} = let name = "renamed" in Circle {..}
grow other@Dot {} = other

main :: IO ()
main = do
  let circle = Circle {radius = 1 :: Int, name = "c"}
  print circle {radius = "changed type"}
  print (map (\s -> (grow s) {name = "n"}) [circle, Box "b" 2 3])
  print (Just (Age 3) {years = -4}, (:+:) {(%%) = 1, plain' = Just (-1)})
  print (read " ( Box {name=\"x\" , width = -1,height=2} ) " :: Shape Int, read "Just Age {years = 1}" :: Maybe Age)
  print (read "(:+:) {(%%) = 2, plain' = Nothing}" :: Operators)
  evaluate (radius (Dot :: Shape Int)) `catch` \(RecSelError _) -> 0 <$ putStrLn "no such field"
  evaluate ((id Dot) {name = ""} `seq` ()) `catch` \(SomeException _) -> putStrLn "cannot update"
  evaluate (radius Circle {name = ""}) `catch` \(RecConError _) -> putStrLn "never given"
  evaluate (Box {name = "", width = undefined, height = 1} `seq` ()) `catch` \(ErrorCall _) -> putStrLn "strict"
