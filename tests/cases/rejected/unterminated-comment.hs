main = return ()
{- never
   closed
