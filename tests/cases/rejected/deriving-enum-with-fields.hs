data Shape = Dot | Line Int deriving Enum

main = return ()
