-- | Arithmetic on Integer. Each operation deals with small numbers in line, and leaves the rest to integer.c.
module Cem.Integer
  ( integerAnd, integerOr, integerXor, integerShiftLeft, integerShiftRight, integerPopCount, integerBitLength,
    integerFromDecimal, integerToDecimal
  ) where

import Cem.Base
import Prelude ()

foreign import ccall "integer_compare" bigCompare :: Integer -> Integer -> Int
foreign import ccall "integer_add" bigAdd :: Integer -> Integer -> Integer
foreign import ccall "integer_subtract" bigSubtract :: Integer -> Integer -> Integer
foreign import ccall "integer_multiply" bigMultiply :: Integer -> Integer -> Integer
foreign import ccall "integer_quot" bigQuot :: Integer -> Integer -> Integer
foreign import ccall "integer_rem" bigRem :: Integer -> Integer -> Integer
foreign import ccall "integer_div" bigDiv :: Integer -> Integer -> Integer
foreign import ccall "integer_mod" bigMod :: Integer -> Integer -> Integer
foreign import ccall "integer_gcd" bigGcd :: Integer -> Integer -> Integer
foreign import ccall "integer_and" bigAnd :: Integer -> Integer -> Integer
foreign import ccall "integer_or" bigOr :: Integer -> Integer -> Integer
foreign import ccall "integer_xor" bigXor :: Integer -> Integer -> Integer
foreign import ccall "integer_shift_left" bigShiftLeft :: Integer -> Int -> Integer
foreign import ccall "integer_shift_right" bigShiftRight :: Integer -> Int -> Integer

-- | Of the magnitude. The count of set bits has the number's sign.
foreign import ccall "integer_bit_length" integerBitLength :: Integer -> Int
foreign import ccall "integer_pop_count" integerPopCount :: Integer -> Int

foreign import ccall "integer_to_decimal" integerToDecimal :: Integer -> Bytes

-- | From digits alone.
foreign import ccall "integer_from_decimal" integerFromDecimal :: Bytes -> Integer

-- | Takes the first way if both numbers are small and pass the test, and otherwise the second.
{-# INLINE smallIf #-}
smallIf :: (Int -> Int -> Bool) -> (Int -> Int -> a) -> (Integer -> Integer -> a) -> Integer -> Integer -> a
smallIf test small big !a !b
  | primIsScalar a, primIsScalar b, test (primAsScalar a) (primAsScalar b) = small (primAsScalar a) (primAsScalar b)
  | otherwise = big a b

{-# INLINE comparison #-}
comparison :: (Int -> Int -> a) -> Integer -> Integer -> a
comparison relation = smallIf (\_ _ -> True) relation (\a b -> relation (bigCompare a b) 0)

{-# INLINE arithmetic #-}
arithmetic ::
  (Int -> Int -> Bool) -> (Int -> Int -> Int) -> (Integer -> Integer -> Integer) -> Integer -> Integer -> Integer
arithmetic fails small = smallIf (\x y -> not (fails x y)) (\x y -> smallInteger (small x y))

{-# INLINE division #-}
division :: (Int -> Int -> Int) -> (Integer -> Integer -> Integer) -> Integer -> Integer -> Integer
division small big = arithmetic (\_ d -> not (isSafeDivisor d)) small (\n d -> if d == 0 then divideByZero else big n d)

{-# INLINE divisionWithRemainder #-}
divisionWithRemainder ::
  (Int -> Int -> Int) -> (Integer -> Integer -> Integer) -> Integer -> Integer -> (Integer, Integer)
divisionWithRemainder small big n d = let !q = division small big n d; !r = n - q * d in (q, r)

instance Eq Integer where
  -- A number has one form only, so a small one never equals a big one.
  {-# INLINE (==) #-}
  !a == !b
    | primIsScalar b = primIsScalar a && primAsScalar a == primAsScalar b
    | otherwise = bigCompare a b == 0

instance Ord Integer where
  {-# INLINE compare #-}
  compare = comparison compare
  {-# INLINE (<) #-}
  (<) = comparison (<)
  {-# INLINE (<=) #-}
  (<=) = comparison (<=)
  {-# INLINE (>) #-}
  (>) = comparison (>)
  {-# INLINE (>=) #-}
  (>=) = comparison (>=)

instance Num Integer where
  {-# INLINE (+) #-}
  (+) = arithmetic primAddOverflows (+) bigAdd
  {-# INLINE (-) #-}
  (-) = arithmetic primSubtractOverflows (-) bigSubtract
  {-# INLINE (*) #-}
  (*) = arithmetic primMultiplyOverflows (*) bigMultiply
  {-# INLINE negate #-}
  negate n = 0 - n
  abs n = if n < 0 then negate n else n
  signum n = smallInteger (comparison (\x _ -> signum x) n 0)
  fromInteger n = n

instance Real Integer where
  toRational n = n :% 1
  convertReal n = if primIsScalar n then convertReal (primAsScalar n) else fromRational (toRational n)

instance Integral Integer where
  {-# INLINE quot #-}
  quot = division primIntQuot bigQuot
  {-# INLINE rem #-}
  rem = division primIntRem bigRem
  {-# INLINE div #-}
  div = division primIntDiv bigDiv
  {-# INLINE mod #-}
  mod = division primIntMod bigMod
  quotRem = divisionWithRemainder primIntQuot bigQuot
  divMod = divisionWithRemainder primIntDiv bigDiv
  toInteger n = n
  greatestDivisor = bigGcd

instance Enum Integer where
  succ n = n + 1
  pred n = n - 1
  toEnum = smallInteger
  fromEnum = fromInteger
  enumFrom = integersBy 1
  enumFromThen first second = integersBy (second - first) first
  enumFromTo = integersFromTo
  enumFromThenTo = integersFromThenTo

{-# FUSED integersBy integersByFused #-}
integersBy, integersByFused :: Integer -> Integer -> [Integer]
integersBy step !n = n : integersBy step (n + step)
integersByFused step first = build (\cons _ -> let go !n = cons n (go (n + step)) in go first)

{-# FUSED integersFromTo integersFromToFused #-}
integersFromTo, integersFromToFused :: Integer -> Integer -> [Integer]
integersFromTo n limit = if n > limit then [] else n : integersFromTo (n + 1) limit
integersFromToFused first limit = build (\cons nil ->
  let go n = if n > limit then nil else cons n (go (n + 1)) in go first)

integersFromThenTo :: Integer -> Integer -> Integer -> [Integer]
integersFromThenTo first second !limit = if step >= 0 then up first else down first
  where
    step = second - first
    up n = if n > limit then [] else n : up (n + step)
    down n = if n < limit then [] else n : down (n + step)

-- Bits, in two's complement. A shift is never negative.

integerAnd, integerOr, integerXor :: Integer -> Integer -> Integer
integerAnd = arithmetic (\_ _ -> False) primIntAnd bigAnd
integerOr = arithmetic (\_ _ -> False) primIntOr bigOr
integerXor = arithmetic (\_ _ -> False) primIntXor bigXor

integerShiftLeft, integerShiftRight :: Integer -> Int -> Integer
integerShiftLeft n count
  | primIsScalar n, count < 62, fitsBits (62 - count) x = smallInteger (primIntShiftLeft x count)
  | otherwise = bigShiftLeft n count
  where
    x = primAsScalar n
integerShiftRight n count
  | primIsScalar n = smallInteger (primIntShiftRight (primAsScalar n) (min 63 count))
  | otherwise = bigShiftRight n count
