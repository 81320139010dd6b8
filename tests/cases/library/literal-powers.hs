-- A literal exponent up to 5 is multiplied out, as by ghc -O. Others go by squaring, which rounds differently.
import System.Environment (getArgs)

differences :: (Double -> Double) -> (Double -> Double) -> Int
differences f g = length [() | i <- [1 .. 2000], let x = 1 + i / 997, f x /= g x]

main :: IO ()
main = do
  four <- (+ 4) . length <$> getArgs
  print [differences (^ 4) (\x -> x * x * x * x), differences (\x -> x ^ (5 :: Int)) (\x -> x * x * x * x * x)]
  print [differences (^ four) (\x -> x * x * x * x), differences (^ 6) (^ (four + 2))]
  print (map (^ 4) [-3, 10 ^ 5 :: Integer], 2 ^ 0, (2 ^) 5)
