display = show

main :: IO ()
main = putStrLn (display 'a' ++ display True)
