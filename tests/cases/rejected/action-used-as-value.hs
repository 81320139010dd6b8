main :: IO ()
main = do
  let line = getLine
  putStrLn line
