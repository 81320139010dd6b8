-- | The numeric classes, and the functions that work on any of their instances.
--
-- Five methods are hidden from users. 'fromWordBits', 'convertIntegral', 'convertReal' and 'fromDouble' let a
-- conversion between machine types go straight there instead of through a big Integer or a Rational, and
-- 'greatestDivisor' lets Integer use GMP's algorithm.
module Cem.Number where

import Cem.Basic
import Cem.Enum
import Cem.Order
import Cem.Prim
import Prelude ()

infixr 8 ^, ^^, **
infixl 7 *, /, `quot`, `rem`, `div`, `mod`, :%
infixl 6 +, -

-- | In lowest terms, with a positive denominator.
data Ratio a = !a :% !a

type Rational = Ratio Integer

class Num a where
  {-# MINIMAL (+), (*), abs, signum, fromInteger, (negate | (-)) #-}
  (+), (-), (*) :: a -> a -> a
  negate, abs, signum :: a -> a
  fromInteger :: Integer -> a
  fromWordBits :: Int -> a
  x - y = x + negate y
  negate x = 0 - x
  fromWordBits bits = fromInteger (integerFromWord bits)

class (Num a, Ord a) => Real a where
  toRational :: a -> Rational
  convertReal :: Fractional b => a -> b
  convertReal x = fromRational (toRational x)

class (Real a, Enum a) => Integral a where
  quot, rem, div, mod :: a -> a -> a
  quotRem, divMod :: a -> a -> (a, a)
  toInteger :: a -> Integer
  convertIntegral :: Num b => a -> b
  greatestDivisor :: a -> a -> a
  quot n d = fst (quotRem n d)
  rem n d = snd (quotRem n d)
  div n d = fst (divMod n d)
  mod n d = snd (divMod n d)
  divMod n d = case quotRem n d of
    (q, r)
      | signum r == negate (signum d) -> (q - 1, r + d)
      | otherwise -> (q, r)
  {-# INLINE convertIntegral #-}
  convertIntegral n = fromInteger (toInteger n)
  greatestDivisor x y = go (abs x) (abs y)
    where
      go a b = if b == 0 then a else go b (a `rem` b)

class Num a => Fractional a where
  {-# MINIMAL fromRational, (recip | (/)) #-}
  (/) :: a -> a -> a
  recip :: a -> a
  fromRational :: Rational -> a
  fromDouble :: Double -> a
  x / y = x * recip y
  recip x = 1 / x
  fromDouble x = fromRational (toRational x)

class Fractional a => Floating a where
  pi :: a
  exp, log, sqrt, sin, cos, tan, asin, acos, atan, sinh, cosh, tanh, asinh, acosh, atanh :: a -> a
  (**), logBase :: a -> a -> a
  log1p, expm1, log1pexp, log1mexp :: a -> a
  x ** y = exp (log x * y)
  logBase base x = log x / log base
  sqrt x = x ** 0.5
  tan x = sin x / cos x
  tanh x = sinh x / cosh x
  log1p x = log (1 + x)
  expm1 x = exp x - 1
  log1pexp x = log1p (exp x)
  log1mexp x = log1p (negate (exp x))

class (Real a, Fractional a) => RealFrac a where
  properFraction :: Integral b => a -> (b, a)
  truncate, round, ceiling, floor :: Integral b => a -> b
  truncate x = fst (properFraction x)
  round x = case properFraction x of
    (whole, part)
      | abs part < 0.5 || abs part == 0.5 && even whole -> whole
      | part < 0 -> whole - 1
      | otherwise -> whole + 1
  ceiling x = case properFraction x of (whole, part) -> if part > 0 then whole + 1 else whole
  floor x = case properFraction x of (whole, part) -> if part < 0 then whole - 1 else whole

class (RealFrac a, Floating a) => RealFloat a where
  floatRadix :: a -> Integer
  floatDigits, exponent :: a -> Int
  floatRange :: a -> (Int, Int)
  decodeFloat :: a -> (Integer, Int)
  encodeFloat :: Integer -> Int -> a
  significand :: a -> a
  scaleFloat :: Int -> a -> a
  isNaN, isInfinite, isDenormalized, isNegativeZero, isIEEE :: a -> Bool
  atan2 :: a -> a -> a
  exponent x = case decodeFloat x of (mantissa, power) -> if mantissa == 0 then 0 else power + floatDigits x
  significand x = encodeFloat (fst (decodeFloat x)) (negate (floatDigits x))
  scaleFloat by x
    | by == 0 || x == 0 || isNaN x || isInfinite x = x
    | otherwise = case decodeFloat x of (mantissa, power) -> encodeFloat mantissa (power + clamped)
    where
      clamped = max (negate reach) (min reach by)
      reach = case floatRange x of (low, high) -> high - low + 4 * floatDigits x
  atan2 y x
    | isNaN x || isNaN y = x + y
    | x > 0 = atan (y / x)
    | y < 0 || isNegativeZero y = negate (atan2 (negate y) x)
    | y == 0 = if x < 0 || isNegativeZero x then pi else y
    | x == 0 = pi / 2
    | otherwise = pi + atan (y / x)

-- | The value of 64 bits without a sign.
integerFromWord :: Int -> Integer
integerFromWord bits = if bits >= 0 then smallInteger bits else bigFromWord bits

foreign import ccall "integer_from_word" bigFromWord :: Int -> Integer

{-# INLINE fromIntegral #-}
fromIntegral :: (Integral a, Num b) => a -> b
fromIntegral = convertIntegral

{-# INLINE realToFrac #-}
realToFrac :: (Real a, Fractional b) => a -> b
realToFrac = convertReal

subtract :: Num a => a -> a -> a
subtract amount x = x - amount

{-# INLINE even #-}
{-# INLINE odd #-}
even, odd :: Integral a => a -> Bool
even n = n `rem` 2 == 0
odd n = not (even n)

gcd, lcm :: Integral a => a -> a -> a
gcd = greatestDivisor
lcm x y
  | y == 0 || x == 0 = 0
  | otherwise = abs (x `quot` gcd x y * y)

-- | Squares and cubes are by far the commonest powers, and their exponent is nearly always a constant.
{-# INLINE (^) #-}
(^) :: (Num a, Integral b) => a -> b -> a
x ^ n
  | n == 2 = x * x
  | n == 3 = x * x * x
  | otherwise = raiseTo x n

-- | What '^' with a literal exponent becomes. Optimised GHC multiplies these out, which rounds differently.
{-# INLINE literalPower #-}
literalPower :: (Num a, Integral b) => a -> b -> a
literalPower x n
  | n == 4 = x * x * x * x
  | n == 5 = x * x * x * x * x
  | otherwise = x ^ n

-- | By repeated squaring, from the exponent's lowest bit. The order of the products decides how floats round.
raiseTo :: (Num a, Integral b) => a -> b -> a
raiseTo base count
  | count < 0 = error "Negative exponent"
  | count == 0 = 1
  | otherwise = skipZeros base count
  where
    skipZeros x n
      | n == 1 = x
      | even n = skipZeros (x * x) (n `quot` 2)
      | otherwise = gather (x * x) (n `quot` 2) x
    gather x n total
      | n == 1 = x * total
      | even n = gather (x * x) (n `quot` 2) total
      | otherwise = gather (x * x) (n `quot` 2) (x * total)

(^^) :: (Fractional a, Integral b) => a -> b -> a
x ^^ n = if n < 0 then recip (x ^ negate n) else x ^ n

-- Ranges of fractions. Each element is computed from the first, so that rounding errors do not pile up.

fractionsFrom :: Fractional a => a -> [a]
fractionsFrom first = go 0
  where
    go steps = let !x = first + steps in x : go (steps + 1)

fractionsFromThen :: Fractional a => a -> a -> [a]
fractionsFromThen first second = go 0
  where
    go steps = let !x = first + steps * (second - first) in x : go (steps + 1)

fractionsFromTo :: (Ord a, Fractional a) => a -> a -> [a]
fractionsFromTo first final = go 0
  where
    !limit = final + 1 / 2
    go steps = let x = first + steps in if x <= limit then x : go (steps + 1) else []

fractionsFromThenTo :: (Ord a, Fractional a) => a -> a -> a -> [a]
fractionsFromThenTo first second final = go (fractionsFromThen first second)
  where
    !limit = final + (second - first) / 2
    go (x : xs) | if second >= first then x <= limit else x >= limit = x : go xs
    go _ = []
