data Colour = red | green

main = return ()
