class Describe a where describe :: a -> String
instance Describe Integer where describe = show

main = putStrLn (describe 3)
