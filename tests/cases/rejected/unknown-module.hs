import Data.Lists

main = return ()
