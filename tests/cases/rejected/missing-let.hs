main :: IO ()
main = do
  putStrLn "start"
  x = 5
  print x
