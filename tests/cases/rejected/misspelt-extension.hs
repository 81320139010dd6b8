{-# LANGUAGE GADTz #-}
main = return ()
