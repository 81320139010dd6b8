data Colour = Red

instance Eq Colour where
  Red == Red = "yes"

main = return ()
