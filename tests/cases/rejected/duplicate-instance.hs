data Colour = Red deriving Show

instance Show Colour where show _ = "red"

main = print Red
