type Stream = (Int, Stream)

main = return ()
