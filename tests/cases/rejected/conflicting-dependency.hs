{-# LANGUAGE FunctionalDependencies #-}
class Holds c e | c -> e
instance Holds Int Bool
instance Holds Int Char

main = return ()
