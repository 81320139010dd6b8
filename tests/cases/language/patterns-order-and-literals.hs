{-# LANGUAGE BangPatterns #-}
import Control.Exception
import Data.Word

data Expr = Lit Integer | Neg Expr | Other deriving (Eq, Show)

instance Num Expr where
  fromInteger = Lit
  negate = Neg
  _ + _ = Other
  _ * _ = Other
  abs = id
  signum = id

newtype Wrapped = Wrapped Int

data Pair = Pair {first, second :: Bool}

mixed :: Bool -> [Int] -> String
mixed _ [] = "empty"
mixed True [x] | x > 0 = "one positive"
mixed b (0 : _) | b = "zero first"
mixed False (_ : _ : rest@(_ : _)) = "long " ++ show rest
mixed _ [-1] = "minus one"
mixed _ _ = "other"

number :: (Eq a, Num a) => a -> String
number 0 = "zero"
number (-2) = "minus two"
number 100000000000000000000 = "huge"
number _ = "some"

fraction :: (Eq a, Fractional a) => a -> Bool
fraction (-0.5) = True
fraction _ = False

word :: String -> Int
word "" = 0
word "a" = 1
word ('a' : 'b' : _) = 2
word "abc" = 3
word ['z', _] = 4
word _ = 5

(low, high) | True = (minimum xs, maximum xs) where xs = [3, 1, 4 :: Int]
one : two : _ = iterate (+ 1) (1 :: Int)

outcome :: a -> IO ()
outcome x = try (evaluate x) >>= putStrLn . either (\e -> const "bottom" (e :: SomeException)) (const "value")

main :: IO ()
main = do
  mapM_ putStrLn [mixed undefined [], mixed True [1], mixed True [0], mixed False [0, 1, 2], mixed True [-1], mixed False [0]]
  print (map number [0, -2, 10 ^ 20 :: Integer], number (254 :: Word8), number (-2 :: Double), map number [Neg (Lit 2), Lit (-2)])
  print (fraction (-0.5 :: Float), fraction (-1 / 2 :: Rational), map word ["", "a", "abc", "zz", "z"])
  print (low, high, one, two)
  outcome (case undefined of Wrapped _ -> ())
  outcome (case undefined of Wrapped !_ -> ())
  outcome (case undefined of ~(_, Just _) -> ())
  outcome (let (a, Just _) = (1, Nothing) in a)
  outcome (let !(_, _) = undefined in ())
  outcome (let (!a, b) = (undefined, 1) in b)
  outcome (let !(Just _) = Nothing in ())
  outcome (let !x = undefined in ())
  outcome ((\ !_ _ -> ()) undefined)
  outcome (case Pair undefined False of Pair {second = True, first = True} -> (); _ -> ())
  outcome (case Pair False undefined of Pair {second = True, first = True} -> (); _ -> ())
  let (evens, odds) = (0 : map (+ 1) odds, map (+ 1) evens)
      whole@(identity, _) = (id, 'c')
  print (take 3 evens, take 3 odds, identity 1, identity "poly", snd whole)
  print [x | Just x <- [Just 1, Nothing, Just 3]]
  print (do [x] <- Just "ab"; return x)
