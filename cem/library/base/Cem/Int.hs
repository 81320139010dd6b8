-- | Arithmetic on Int.
module Cem.Int where

import Cem.Basic
import Cem.Enum
import Cem.Number
import Cem.Order
import Cem.Prim
import Prelude ()

instance Num Int where
  (+) = primIntAdd
  (-) = primIntSubtract
  (*) = primIntMultiply
  negate = primIntSubtract 0
  abs x = if x < 0 then negate x else x
  signum x
    | x < 0 = -1
    | x == 0 = 0
    | otherwise = 1
  {-# INLINE fromInteger #-}
  fromInteger n = if primIsScalar n then primAsScalar n else lowestWord n
  fromWordBits bits = bits

foreign import ccall "integer_lowest_word" lowestWord :: Integer -> Int

instance Real Int where
  toRational x = smallInteger x :% 1
  {-# INLINE convertReal #-}
  convertReal x = if fitsBits 53 x then fromDouble (primIntToDouble x) else fromRational (toRational x)

-- | Whether the magnitude is small enough for a mantissa of that many bits to hold it exactly.
fitsBits :: Int -> Int -> Bool
fitsBits bits x = primWordLess (x + primIntShiftLeft 1 bits) (primIntShiftLeft 2 bits)

instance Integral Int where
  {-# INLINE quot #-}
  quot n d = if isSafeDivisor d then primIntQuot n d else unusualQuotient n d
  {-# INLINE rem #-}
  rem n d = if isSafeDivisor d then primIntRem n d else unusualRemainder n d
  {-# INLINE div #-}
  div n d = if isSafeDivisor d then primIntDiv n d else unusualQuotient n d
  {-# INLINE mod #-}
  mod n d = if isSafeDivisor d then primIntMod n d else unusualRemainder n d
  {-# INLINE quotRem #-}
  quotRem n d = if isSafeDivisor d then withRemainder n d (primIntQuot n d) else unusualDivision n d
  {-# INLINE divMod #-}
  divMod n d = if isSafeDivisor d then withRemainder n d (primIntDiv n d) else unusualDivision n d
  toInteger = smallInteger

-- | Neither 0 nor -1, on which the processor can trap.
{-# INLINE isSafeDivisor #-}
isSafeDivisor :: Int -> Bool
isSafeDivisor d = primWordLess 1 (d + 1)

{-# INLINE withRemainder #-}
withRemainder :: Int -> Int -> Int -> (Int, Int)
withRemainder n d !q = let !r = n - q * d in (q, r)

-- These three are written out at each use, since a call that might return would cost the usual path its registers.

{-# INLINE unusualQuotient #-}
{-# INLINE unusualRemainder #-}
unusualQuotient, unusualRemainder :: Int -> Int -> Int
unusualQuotient n d
  | d == 0 = divideByZero
  | n == minBound = overflow
  | otherwise = negate n
unusualRemainder !_ d = if d == 0 then divideByZero else 0

{-# INLINE unusualDivision #-}
unusualDivision :: Int -> Int -> (Int, Int)
unusualDivision !n d = if d == 0 then divideByZero else (unusualQuotient n d, 0)
