import Data.List

putStrLn "hello"

main = return ()
