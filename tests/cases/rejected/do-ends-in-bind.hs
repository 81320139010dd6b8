main :: IO ()
main = do
  putStrLn "a"
  x <- getLine
