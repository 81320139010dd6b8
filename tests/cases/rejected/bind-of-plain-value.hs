main :: IO ()
main = do
  line <- getLine
  n <- length line
  print n
