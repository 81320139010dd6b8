-- Found by the generator: a function that can only fail was given a wrong arity, and returned a pointer.
{-# NOINLINE f #-}
f :: [Int] -> Int
f = let a = undefined
        go [] = \_ -> a
        go (_ : t) = go t
    in go [1 :: Int]
main :: IO ()
main = print (f [1 .. 5])
