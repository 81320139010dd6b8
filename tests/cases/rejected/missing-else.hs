main :: IO ()
main = do
  if 1 > 2 then putStrLn "a"
  putStrLn "b"
