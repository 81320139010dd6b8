-- | Arithmetic on Float: beyond the four rules, each operation is Double's, and its result is rounded. Double has
-- more than twice the digits, so for the square root, rounding twice gives what rounding once would.
module Cem.Float () where

import Cem.Base
import Cem.Double
import Prelude ()

widen :: Float -> Double
widen = primCoerce

-- | For a result that is known to need no rounding.
exact :: Double -> Float
exact = primCoerce

narrow :: Double -> Float
narrow x = exact (primDoubleNarrow x)

{-# INLINE unary #-}
unary :: (Double -> Double) -> Float -> Float
unary f x = narrow (f (widen x))

{-# INLINE both #-}
both :: (Double -> Double -> a) -> Float -> Float -> a
both f x y = f (widen x) (widen y)

instance Eq Float where
  (==) = both (==)
  (/=) = both (/=)

instance Ord Float where
  compare = both compare
  (<) = both (<)
  (<=) = both (<=)
  (>) = both (>)
  (>=) = both (>=)

instance Num Float where
  (+) = primFloatAdd
  (-) = primFloatSubtract
  (*) = primFloatMultiply
  negate x = exact (negate (widen x))
  abs x = exact (abs (widen x))
  signum x = exact (signum (widen x))
  {-# INLINE fromInteger #-}
  fromInteger n = narrow (fromInteger n)
  fromWordBits bits = narrow (fromWordBits bits)

instance Real Float where
  toRational x = case decodeFloat x of (mantissa, power) -> toRational (encodeFloat mantissa power :: Double)
  convertReal x = fromDouble (widen x)

instance Fractional Float where
  (/) = primFloatDivide
  {-# INLINE fromRational #-}
  fromRational fraction = narrow (fromRationalIn floatFormat fraction)
  fromDouble = narrow

instance Floating Float where
  pi = narrow pi
  sqrt = unary sqrt
  exp = unary exp
  log = unary log
  x ** y = narrow (both (**) x y)
  sin = unary sin
  cos = unary cos
  tan = unary tan
  asin = unary asin
  acos = unary acos
  atan = unary atan
  sinh = unary sinh
  cosh = unary cosh
  tanh = unary tanh
  asinh = unary asinh
  acosh = unary acosh
  atanh = unary atanh
  log1p = unary log1p
  expm1 = unary expm1
  log1pexp = unary log1pexp
  log1mexp = unary log1mexp

instance RealFrac Float where
  {-# INLINE properFraction #-}
  properFraction x = case properFraction (widen x) of (whole, part) -> (whole, exact part)
  {-# INLINE truncate #-}
  truncate x = truncate (widen x)
  {-# INLINE round #-}
  round x = round (widen x)
  {-# INLINE floor #-}
  floor x = floor (widen x)
  {-# INLINE ceiling #-}
  ceiling x = ceiling (widen x)

instance RealFloat Float where
  floatRadix _ = 2
  floatDigits _ = formatDigits floatFormat
  floatRange _ = (lowestExponent floatFormat, 128)
  -- Only an infinity or a NaN reaches the limit on the exponent.
  decodeFloat x = case decodeIn floatFormat (widen x) of (mantissa, power) -> (mantissa, min 105 power)
  encodeFloat mantissa power = narrow (encodeFloat mantissa power)
  isNaN x = isNaN (widen x)
  isInfinite x = isInfinite (widen x)
  isDenormalized x = x /= 0 && abs x < 1.17549435e-38
  isNegativeZero x = isNegativeZero (widen x)
  isIEEE _ = True

instance Enum Float where
  succ x = x + 1
  pred x = x - 1
  toEnum = fromIntegral
  fromEnum = truncate
  enumFrom = fractionsFrom
  enumFromThen = fractionsFromThen
  enumFromTo = fractionsFromTo
  enumFromThenTo = fractionsFromThenTo
