main :: IO ()
main = do
  putStrLn "start"
  print length [1, 2, 3]
