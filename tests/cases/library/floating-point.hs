-- Showing, reading, rounding and decoding Double and Float, on chosen and on pseudo-random numbers.
import Data.List (foldl')
import Numeric

randoms :: [Integer]
randoms = map (`div` 2 ^ 11) (iterate (\n -> (n * 6364136223846793005 + 1442695040888963407) `mod` 2 ^ 64) 1)

digest :: Show a => a -> Int
digest = foldl' (\total c -> total * 31 + fromEnum c) 7 . show

chosen :: RealFloat a => [a]
chosen = [0, -0, 1, -1.5, 0.5, 2.5, 0.1, 0.05, 9.995, 0.35, 99.5, 1234.5678, 9999999, 1e7, 1e-2, 1e21, 1e23, 1.5e-7,
    1 / 3]

special :: RealFloat a => [a]
special = [1 / 0, -1 / 0, 0 / 0]

exercise :: (RealFloat a, Enum a, Show a, Read a) => [a] -> IO ()
exercise samples = do
  let xs = chosen `asTypeOf` samples
  print (xs ++ special)
  print (take 8 samples, digest samples, map (read . show) samples == samples)
  print [digest (map f samples) | f <- [truncate, round, floor, ceiling]]
  print (digest (map decodeFloat samples), digest (map toRational samples),
      map (fromRational . toRational) samples == samples)
  print [(truncate x, round x, floor x :: Int, ceiling x,
      properFraction x) | x <- take 12 xs ++ map negate (take 12 xs)]
  print [(significand x, exponent x, scaleFloat 3 x) | x <- xs]
  print [map test (take 3 xs ++ special ++ take 1 samples) | test <- [isNaN, isInfinite, isNegativeZero,
      isDenormalized]]
  print [atan2 y x | y <- take 4 xs, x <- take 4 xs]
  print (map signum (take 4 xs), map abs (take 4 xs), [compare x y | x <- special `asTypeOf` xs, y <- special])
  print ([xs !! 6, 0.2 .. 1], [xs !! 2 .. 3.5], take 3 [xs !! 4 ..], [xs !! 5, 2 .. 0],
      map (xs !! 11 ^) [0, 1, 2, 3, 7, 9])
  sequence_
    [ putStrLn (unwords [format places x "" | x <- xs ++ special])
    | format <- [showEFloat, showFFloat, showGFloat, showFFloatAlt, showGFloatAlt],
        places <- [Nothing, Just 0, Just 1, Just 2, Just 9] ]
  putStrLn (unwords [showHFloat x "" | x <- xs])
  print [digest (map (floatToDigits base) (filter (>= 0) xs)) | base <- [2, 3, 10, 16]]
  print (map read ["1", "1e400", "1e-400", "-Infinity", "NaN", "( - 2.5E+2 )", "0x10",
      "2.4703282292062328e-324"] `asTypeOf` xs)

main :: IO ()
main = do
  exercise ([encodeFloat 1 power | power <- [-1074 .. 1023]] ++ [encodeFloat n (fromInteger (n `mod` 2080) - 1110) | n <- take 2000 randoms] :: [Double])
  exercise ([encodeFloat 1 power | power <- [-149 .. 127]] ++ [encodeFloat (n `mod` 2 ^ 24) (fromInteger (n `mod` 251) - 149) | n <- take 2000 randoms] :: [Float])
  let functions = [exp, log, sqrt, sin, cos, tan, asin, acos, atan, sinh, cosh, tanh, asinh, acosh . (+ 1), atanh,
                   log1p, expm1, log1pexp, log1mexp . negate, (** 2.5), logBase 3]
  putStrLn (unwords [showEFloat (Just 12) (f (0.625 :: Double)) "" | f <- functions])
  print [f x | f <- [sin, cos, tan, atan],
               x <- [0, -0, 1e-300, 0.7, 1, -2, 3, pi, pi / 2, 4, 100 * pi, -1e5, 1e22, 1 / 0 :: Double]]
  print (realToFrac (0.1 :: Float) :: Double, realToFrac (0.1 :: Double) :: Float, realToFrac (3 :: Int) :: Double,
      pi :: Float)
  print (showHex (2 ^ 70 + 255 :: Integer) "", showOct (64 :: Int) "", showIntAtBase 2 ("01" !!) (10 :: Int) "",
      showSigned showInt 7 (-3 :: Int) "")
  print (readHex "fFg" :: [(Int, String)], readOct "78" :: [(Int, String)], readDec " 1" :: [(Int, String)],
      readSigned readDec "(-12) x" :: [(Int, String)])
  print (readFloat "1.5e2x" :: [(Double, String)], readFloat "0.25" :: [(Rational, String)], lexDigits "12a")
