{-# LANGUAGE GADTs #-}
main = return ()
