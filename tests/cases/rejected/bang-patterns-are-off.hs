{-# LANGUAGE Haskell2010 #-}
f !x = x

main = print (f 1)
