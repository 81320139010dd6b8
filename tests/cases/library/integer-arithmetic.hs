-- Every operation of Integer on every pair of numbers around the edges of a word, and on some very large ones.
import Data.List (foldl')
import Data.Ratio

edges :: [Integer]
edges = [sign * (2 ^ power + near) | power <- [0, 31, 62, 63, 64, 65, 128, 200], near <- [-1, 0, 1], sign <- [1, -1]]
  ++ [3 ^ 90, -(6 ^ 70), 10 ^ 19, 12 ^ 64]

digest :: Show a => [a] -> Int
digest = foldl' (\total c -> total * 31 + fromEnum c) 7 . show

main :: IO ()
main = do
  print edges
  let table f = digest [f a b | a <- edges, b <- edges]
      divided f = digest [f a b | a <- edges, b <- edges, b /= 0]
  print (map table [(+), (-), (*), gcd, lcm, max, min])
  print (map divided [quot, rem, div, mod], map divided [quotRem, divMod], divided (%))
  print (table compare, map table [(==), (/=), (<), (<=), (>), (>=)])
  print [digest (map f edges) | f <- [negate, abs, signum, succ, pred, read . show, (^ 5)]]
  print (digest (map fromInteger edges :: [Int]), digest (map fromInteger edges :: [Word]), digest (map even edges))
  print (map fromInteger edges :: [Double])
  print (map fromInteger edges :: [Float])
  print (table (\a b -> fromRational (a % (abs b + 1)) :: Double),
      table (\a b -> fromRational (a % (abs b + 1)) :: Float))
  let big = product [1 .. 20000] :: Integer
      other = 7 ^ 60000 + 1
  print (digest [big], digest [big * other], digest [(big * big) `divMod` negate other],
      digest [gcd (big * 6) (other * 10 ^ 900)])
  print (read (show big) == big, 123456789012345678901234567890, showsPrec 7 (-(10 ^ 30)) "")
  print (take 3 [2 ^ 63 - 2 ..], [2 ^ 64, 2 ^ 63 .. 0], [5, 3 .. -2 :: Integer])
  let ints = [minBound, minBound + 1, -7, -2, -1, 1, 2, 7, maxBound] :: [Int]
      wordValues = map fromIntegral ints :: [Word]
  print (digest [(divMod a b, quotRem a b, div a b, mod a b, gcd a b) | a <- ints, b <- ints, (a, b) /= (minBound, -1)])
  print (wordValues, digest [(divMod a b, compare a b, a * b, a - b) | a <- wordValues, b <- wordValues])
  print (digest [take 4 [a, b .. c] | a <- ints, b <- ints, c <- ints],
      digest [take 4 [a, b ..] | a <- wordValues, b <- wordValues])
  print (map toInteger wordValues, map (fromIntegral . (* 4096) . (`div` 4096)) wordValues :: [Double],
      read "-1" :: Word)
  print [approxRational x margin | x <- [pi, -0.333, 0, 1.5, 2.5e-3 :: Double], margin <- [0, 1e-4, 0.01, 0.5, 2]]
  print (map round [5 % 2, 7 % 2, -5 % 2, 1 % 3 :: Rational], properFraction (-7 % 2 :: Rational),
      [1 % 2, 1 .. 2 :: Rational])
  print (read " ( -3 ) % 6" :: Rational, Just (-1 % 2 :: Ratio Int), (2 % 3 :: Rational) ^^ (-3))
