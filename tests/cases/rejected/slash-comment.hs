// a comment
main = return ()
