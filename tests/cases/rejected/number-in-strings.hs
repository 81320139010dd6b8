main :: IO ()
main = putStrLn ("total: " ++ 5)
