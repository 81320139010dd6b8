{-# LANGUAGE FlexibleInstances, FlexibleContexts #-}
class Describe a where describe :: a -> String
instance {-# OVERLAPPABLE #-} Describe a where describe _ = "something"
instance Describe Bool where describe = show
instance Describe a => Describe [a] where describe = unwords . map describe
instance {-# OVERLAPPING #-} Describe String where describe = id
instance {-# OVERLAPS #-} Describe (Int, b) where describe _ = "int first"

twice :: Describe [a] => [a] -> String
twice xs = describe (xs ++ xs)

class Variadic r where collect :: [String] -> r
instance Variadic String where collect = unwords . reverse
instance (Show a, Variadic r) => Variadic (a -> r) where collect seen x = collect (show x : seen)

main :: IO ()
main = do
  mapM_ putStrLn [describe (), describe [True], describe ["a", "b"], describe (1 :: Int, ()), twice "ab", twice [()]]
  putStrLn (collect [] 'x' True [()])
