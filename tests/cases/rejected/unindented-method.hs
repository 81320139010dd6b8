data Colour = Red

instance Show Colour where
show _ = "red"

main = putStrLn (show Red)
