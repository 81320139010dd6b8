import Data.List (genericLength)

default (Int, Float)

-- The monomorphism restriction lets a later use decide.
scale = (* 2)

isEven n = n == 0 || isOdd (n - 1)
isOdd n = n /= 0 && isEven (n - 1)

-- The signature breaks the cycle, so `shown` is generalised first.
describe :: Show a => a -> String
describe x = if False then shown 'c' ++ shown True else show x
shown y = describe y

outer :: (Show a, Integral a) => a -> String
outer x = once 1 ++ twice (2 :: Int) ++ twice 2.5 ++ nested x
  where
    once n = show (n + x)
    helper n = n + 1
    twice n = show (helper n)
    nested :: (Show b, Num b) => b -> String
    nested y = let go 0 = show y; go k = go (k - 1) in go x

deepen :: Show a => Int -> a -> String
deepen n x = go n x
  where
    go :: Show b => Int -> b -> String
    go 0 y = show y
    go k y = go (k - 1) [y]

class Shape a where
  area :: a -> Double
  label :: Show b => a -> b -> String
  label x extra = show (area x) ++ show extra

instance Shape () where area _ = 1
instance Shape a => Shape [a] where area = sum . map area

main = do
  print (scale (1.5 :: Double), 2 ^ 64, 1 / 3, genericLength "abc")
  print (isEven (10 :: Integer), isOdd 7.0, shown ())
  putStrLn (outer (3 :: Integer) ++ deepen 2 'x' ++ label [[(), ()]] "!")
