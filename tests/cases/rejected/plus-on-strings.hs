main :: IO ()
main = putStrLn ("a" + "b")
