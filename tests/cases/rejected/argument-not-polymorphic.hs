{-# LANGUAGE RankNTypes #-}
both :: (forall a. a -> a) -> (Int, Bool)
both f = (f 1, f True)

main = print (both not)
