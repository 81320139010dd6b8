{-# LANGUAGE ExistentialQuantification #-}
data Some = forall a. Show a => Some a

f s = let Some x = s in show x

main = return ()
