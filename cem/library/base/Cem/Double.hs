-- | Arithmetic on Double. The elementary functions are in C.
module Cem.Double (Format (..), floatFormat, decodeIn, fromRationalIn) where

import Cem.Base
import Cem.Integer
import Prelude ()

foreign import ccall "exp" cExp :: Double -> Double
foreign import ccall "log" cLog :: Double -> Double
foreign import ccall "pow" cPow :: Double -> Double -> Double
foreign import ccall "trigonometry_sin" cSin :: Double -> Double
foreign import ccall "trigonometry_cos" cCos :: Double -> Double
foreign import ccall "trigonometry_tan" cTan :: Double -> Double
foreign import ccall "trigonometry_asin" cAsin :: Double -> Double
foreign import ccall "trigonometry_acos" cAcos :: Double -> Double
foreign import ccall "trigonometry_atan" cAtan :: Double -> Double
foreign import ccall "sinh" cSinh :: Double -> Double
foreign import ccall "cosh" cCosh :: Double -> Double
foreign import ccall "tanh" cTanh :: Double -> Double
foreign import ccall "asinh" cAsinh :: Double -> Double
foreign import ccall "acosh" cAcosh :: Double -> Double
foreign import ccall "atanh" cAtanh :: Double -> Double
foreign import ccall "log1p" cLog1p :: Double -> Double
foreign import ccall "expm1" cExpm1 :: Double -> Double
foreign import ccall "integer_scale_to_double" scaleToDouble :: Integer -> Int -> Double

instance Eq Double where
  (==) = primDoubleEqual
  x /= y = not (primDoubleEqual x y)

instance Ord Double where
  {-# INLINE compare #-}
  compare x y
    | primDoubleLess x y = LT
    | primDoubleEqual x y = EQ
    | otherwise = GT
  (<) = primDoubleLess
  (<=) = primDoubleLessEqual
  x > y = primDoubleLess y x
  x >= y = primDoubleLessEqual y x

instance Num Double where
  (+) = primDoubleAdd
  (-) = primDoubleSubtract
  (*) = primDoubleMultiply
  negate x = primDoubleFromBits (primIntXor (primDoubleToBits x) minBound)
  abs x = primDoubleFromBits (primIntAnd (primDoubleToBits x) maxBound)
  signum x
    | x > 0 = 1
    | x < 0 = -1
    | otherwise = x
  {-# INLINE fromInteger #-}
  fromInteger n = if primIsScalar n then primIntToDouble (primAsScalar n) else scaleToDouble n 0
  -- Halving keeps the lowest bit, which may decide the rounding.
  fromWordBits bits
    | bits >= 0 = primIntToDouble bits
    | otherwise = 2 * primIntToDouble (primIntOr (primWordShiftRight bits 1) (primIntAnd bits 1))

instance Real Double where
  toRational x = case decodeFloat x of
    (0, _) -> 0 :% 1
    (mantissa, power) ->
      let halvings = max 0 (min (negate power) (primIntLowestBit (fromInteger mantissa)))
          reduced = integerShiftRight mantissa halvings
       in integerShiftLeft reduced (max 0 power) :% integerShiftLeft 1 (max 0 (negate power - halvings))
  convertReal = fromDouble

instance Fractional Double where
  (/) = primDoubleDivide
  {-# INLINE fromRational #-}
  fromRational = fromRationalIn doubleFormat
  fromDouble x = x

instance Floating Double where
  pi = 3.141592653589793
  sqrt = primDoubleSqrt
  exp = cExp
  log = cLog
  (**) = cPow
  sin = cSin
  cos = cCos
  tan = cTan
  asin = cAsin
  acos = cAcos
  atan = cAtan
  sinh = cSinh
  cosh = cCosh
  tanh = cTanh
  asinh = cAsinh
  acosh = cAcosh
  atanh = cAtanh
  log1p = cLog1p
  expm1 = cExpm1
  log1pexp x
    | x > 100 = x
    | x > 18 = x + exp (negate x)
    | otherwise = log1p (exp x)
  log1mexp x = if x > negate (log 2) then log (negate (expm1 x)) else log1p (negate (exp x))

instance RealFrac Double where
  {-# INLINE properFraction #-}
  properFraction x
    | not (hasFractionBits x) = (fromInteger (wholeToInteger x), 0)
    | otherwise = let !n = primDoubleTruncate x; !part = x - primIntToDouble n in (fromIntegral n, part + 0)
  {-# INLINE truncate #-}
  truncate = roundingBy primDoubleTruncate
  {-# INLINE floor #-}
  floor = roundingBy (\x -> let n = primDoubleTruncate x in if x < primIntToDouble n then n - 1 else n)
  {-# INLINE ceiling #-}
  ceiling = roundingBy (\x -> let n = primDoubleTruncate x in if x > primIntToDouble n then n + 1 else n)
  -- Moving out to where no fraction can be held, and back, makes the processor round to even.
  {-# INLINE round #-}
  round = roundingBy $ \x ->
    let far = if x < 0 then negate twoToThe52 else twoToThe52 in primDoubleTruncate (x + far - far)

twoToThe52 :: Double
twoToThe52 = 4503599627370496

hasFractionBits :: Double -> Bool
hasFractionBits x = abs x < twoToThe52

{-# INLINE roundingBy #-}
roundingBy :: Integral b => (Double -> Int) -> Double -> b
roundingBy toInt x = if hasFractionBits x then fromIntegral (toInt x) else fromInteger (wholeToInteger x)

{-# NOINLINE wholeToInteger #-}
wholeToInteger :: Double -> Integer
wholeToInteger x = case decodeFloat x of (mantissa, power) -> integerShiftLeft mantissa power

instance RealFloat Double where
  floatRadix _ = 2
  floatDigits _ = formatDigits doubleFormat
  floatRange _ = (lowestExponent doubleFormat, 1024)
  decodeFloat = decodeIn doubleFormat
  encodeFloat = scaleToDouble
  isNaN x = x /= x
  isInfinite x = abs x > 1.7976931348623157e308
  isDenormalized x = x /= 0 && abs x < 2.2250738585072014e-308
  isNegativeZero x = primDoubleToBits x == minBound
  isIEEE _ = True

instance Enum Double where
  succ x = x + 1
  pred x = x - 1
  toEnum = primIntToDouble
  fromEnum = truncate
  enumFrom = fractionsFrom
  enumFromThen = fractionsFromThen
  enumFromTo = fractionsFromTo
  enumFromThenTo = fractionsFromThenTo

-- What Float shares, being a Double with fewer bits

-- | As 'floatDigits' and 'floatRange' give them.
data Format = Format {formatDigits :: !Int, lowestExponent :: !Int}

doubleFormat, floatFormat :: Format
doubleFormat = Format 53 (-1021)
floatFormat = Format 24 (-125)

-- | The mantissa has exactly the format's digits, unless it is 0.
decodeIn :: Format -> Double -> (Integer, Int)
decodeIn format x
  | x == 0 = (0, 0)
  | otherwise = let !n = toInteger (if bits < 0 then negate mantissa else mantissa) in (n, max 1 field - 1075 + excess)
  where
    bits = primDoubleToBits x
    field = primIntAnd (primWordShiftRight bits 52) 0x7FF
    stored = primIntAnd bits 0xFFFFFFFFFFFFF + if field == 0 then 0 else 0x10000000000000
    excess = primIntHighestBit stored + 1 - formatDigits format
    mantissa = if excess < 0 then primIntShiftLeft stored (negate excess) else primIntShiftRight stored excess

-- | The nearest number of the format. Where both terms are exact in it, as in most literals, one division finds that.
{-# INLINE fromRationalIn #-}
fromRationalIn :: Format -> Rational -> Double
fromRationalIn format (n :% d)
  | isExact n && isExact d = primIntToDouble (primAsScalar n) / primIntToDouble (primAsScalar d)
  | otherwise = nearestQuotient format n d
  where
    isExact term = primIsScalar term && fitsBits (formatDigits format) (primAsScalar term)

{-# NOINLINE nearestQuotient #-}
nearestQuotient :: Format -> Integer -> Integer -> Double
nearestQuotient format@(Format digits lowest) n d
  | n < 0 = negate (nearestQuotient format (negate n) d)
  | otherwise = scaleToDouble (if 2 * r > bottom || 2 * r == bottom && odd q then q + 1 else q) power
  where
    scaledBy shift = (integerShiftLeft n (max 0 (negate shift)), integerShiftLeft d (max 0 shift))
    -- The quotient is below 2^size, and at least half of that.
    estimate = integerBitLength n - integerBitLength d
    size = if uncurry (<) (scaledBy estimate) then estimate else estimate + 1
    power = max size lowest - digits
    (top, bottom) = scaledBy power
    (q, r) = quotRem top bottom
