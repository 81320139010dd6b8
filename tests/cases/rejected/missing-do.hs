main :: IO ()
main =
  putStrLn "one"
  putStrLn "two"
