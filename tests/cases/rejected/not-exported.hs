import Data.List (sortby)

main = return ()
