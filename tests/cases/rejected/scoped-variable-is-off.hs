pairs :: a -> [(a, a)]
pairs x = [both]
  where
    both :: (a, a)
    both = (x, x)

main = print (pairs 1)
