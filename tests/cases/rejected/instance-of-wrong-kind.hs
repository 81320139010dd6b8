data Box a = Box a

instance Functor (Box a) where
  fmap f (Box x) = Box (f x)

main = return ()
