data Colour = Red

instance Show Colour where
  shw _ = "red"

main = print Red
