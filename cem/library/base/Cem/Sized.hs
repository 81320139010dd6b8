-- | The arithmetic of all fixed-size integers, written once. Int8, Word64 and the rest are newtypes that derive it.
module Cem.Sized (Sized (..), Layout (..), HasLayout (..), reverseGroups) where

import Cem.Base
import Cem.Ix
import Cem.Word
import Data.Bits

-- | An Int that repeats its sign, or has zeros, above its width. The parameter is the type that wraps it.
newtype Sized t = Sized Int
  deriving (Eq)

-- | Every test of a layout is decided at compile time.
data Layout = Signed Int | Unsigned Int

class HasLayout t where
  -- | Never evaluates its argument.
  layout :: Sized t -> Layout

width :: HasLayout t => Sized t -> Int
width x = case layout x of
  Signed bits -> bits
  Unsigned bits -> bits
{-# INLINE width #-}

typeName :: HasLayout t => Sized t -> String
typeName x = (if isSigned x then "Int" else "Word") ++ show (width x)

-- | Whether this is the one type whose values do not all fit an Int.
isFullWord :: HasLayout t => Sized t -> Bool
isFullWord x = not (isSigned x) && width x == 64
{-# INLINE isFullWord #-}

narrow :: forall t. HasLayout t => Int -> Sized t
narrow x = case layout (Sized 0 :: Sized t) of
  Signed bits -> Sized (primIntShiftRight (primIntShiftLeft x (64 - bits)) (64 - bits))
  Unsigned bits -> Sized (x .&. lowBits bits)
{-# INLINE narrow #-}

lowBits :: Int -> Int
lowBits count = primWordShiftRight (-1) (64 - count)
{-# INLINE lowBits #-}

-- | The bits of a number, without the copies of its sign.
ownBits :: HasLayout t => Sized t -> Int
ownBits x@(Sized value) = value .&. lowBits (width x)
{-# INLINE ownBits #-}

-- | An Int that lies in the same order as the number. It is its own inverse.
ordinal :: HasLayout t => Sized t -> Int
ordinal x@(Sized value) = if isFullWord x then value `xor` minBound else value
{-# INLINE ordinal #-}

fromOrdinals :: forall t. HasLayout t => [Int] -> [Sized t]
fromOrdinals = map (\n -> Sized (ordinal (Sized n :: Sized t)))
{-# INLINE fromOrdinals #-}

instance HasLayout t => Ord (Sized t) where
  compare x y = compare (ordinal x) (ordinal y)
  x < y = ordinal x < ordinal y
  x <= y = ordinal x <= ordinal y
  x > y = y < x
  x >= y = y <= x

instance HasLayout t => Bounded (Sized t) where
  minBound = case layout (Sized 0 :: Sized t) of
    Signed bits -> bit (bits - 1)
    Unsigned _ -> Sized 0
  maxBound = complement minBound

instance HasLayout t => Num (Sized t) where
  Sized x + Sized y = narrow (x + y)
  Sized x - Sized y = narrow (x - y)
  Sized x * Sized y = narrow (x * y)
  negate (Sized x) = narrow (negate x)
  abs x = if x < Sized 0 then negate x else x
  signum x = Sized (fromEnum (compare x (Sized 0)) - 1)
  fromInteger n = narrow (fromInteger n)
  {-# INLINE fromInteger #-}
  fromWordBits = narrow

instance HasLayout t => Real (Sized t) where
  toRational = toRational . toInteger

instance HasLayout t => Enum (Sized t) where
  succ x = if x == maxBound then succError ("Enum.succ{" ++ typeName x ++ "}") else x + Sized 1
  pred x = if x == minBound then predError ("Enum.pred{" ++ typeName x ++ "}") else x - Sized 1
  toEnum n = let x = narrow n in if x == Sized n && (isSigned x || n >= 0) then x else toEnumError (typeName x) n
  fromEnum x@(Sized n) = if isFullWord x && n < 0 then fromEnumError (typeName x) x else n
  enumFrom = boundedEnumFrom
  enumFromThen = boundedEnumFromThen
  enumFromTo x limit = fromOrdinals [ordinal x .. ordinal limit]
  {-# INLINE enumFromTo #-}
  enumFromThenTo x y limit = fromOrdinals [ordinal x, ordinal y .. ordinal limit]

instance HasLayout t => Integral (Sized t) where
  quot = divide quot quot
  {-# INLINE quot #-}
  rem = divide rem rem
  {-# INLINE rem #-}
  div = divide div quot
  {-# INLINE div #-}
  mod = divide mod rem
  {-# INLINE mod #-}
  quotRem = divideWithRemainder quot
  divMod = divideWithRemainder div
  toInteger = convertIntegral
  convertIntegral x@(Sized n) = if isFullWord x then fromWordBits n else fromIntegral n
  {-# INLINE convertIntegral #-}

-- | Only the least number over -1 has a quotient that does not fit.
divide :: HasLayout t => (Int -> Int -> Int) -> (Word -> Word -> Word) -> Sized t -> Sized t -> Sized t
divide onInts onWords x@(Sized n) (Sized d)
  | isFullWord x = case onWords (Word n) (Word d) of Word result -> Sized result
  | isSigned x && d == -1 && narrow (onInts n d) /= (Sized (onInts n d) `asTypeOf` x) = overflow
  | otherwise = Sized (onInts n d)
{-# INLINE divide #-}

-- | The remainder is there even if the quotient overflows.
divideWithRemainder :: HasLayout t => (Sized t -> Sized t -> Sized t) -> Sized t -> Sized t -> (Sized t, Sized t)
divideWithRemainder quotient !n d
  | isSigned d && d == Sized (-1) = (quotient n d, Sized 0)
  | otherwise = let !q = quotient n d; !r = n - q * d in (q, r)
{-# INLINE divideWithRemainder #-}

instance HasLayout t => Ix (Sized t) where
  range (low, high) = [low .. high]
  unsafeIndex (Sized low, _) (Sized i) = i - low
  inRange = liesWithin

instance HasLayout t => Show (Sized t) where
  showsPrec precedence = showsPrec precedence . toInteger

instance HasLayout t => Bits (Sized t) where
  Sized x .&. Sized y = Sized (x .&. y)
  Sized x .|. Sized y = Sized (x .|. y)
  Sized x `xor` Sized y = Sized (x `xor` y)
  complement (Sized x) = narrow (complement x)
  bit position = narrow (bit position)
  testBit x = testBit (ownBits x)
  shiftL (Sized x) count = narrow (shiftL x count)
  {-# INLINE shiftL #-}
  shiftR x@(Sized n) count
    | isFullWord x = case shiftR (Word n) count of Word result -> Sized result
    | otherwise = Sized (shiftR n count)
  {-# INLINE shiftR #-}
  unsafeShiftL (Sized x) count = narrow (primIntShiftLeft x count)
  unsafeShiftR x@(Sized n) count = Sized (if isSigned x then primIntShiftRight n count else primWordShiftRight n count)
  rotate x count = narrow (primIntShiftLeft (ownBits x) (wrap count) .|. primWordShiftRight (ownBits x) (wrap (-count)))
    where
      wrap n = n .&. (width x - 1)
  {-# INLINE rotate #-}
  popCount = popCount . ownBits
  bitSizeMaybe = Just . width
  isSigned x = case layout x of
    Signed _ -> True
    Unsigned _ -> False
  {-# INLINE isSigned #-}

instance HasLayout t => FiniteBits (Sized t) where
  finiteBitSize = width
  countLeadingZeros x = countLeadingZeros (ownBits x) - (64 - width x)
  countTrailingZeros x = min (width x) (countTrailingZeros (ownBits x))

-- | Reverses the order of the bits, or of the bytes, given 1 or 8.
reverseGroups :: (FiniteBits a, Num a) => Int -> a -> a
reverseGroups size x = go 0 0
  where
    go !done position
      | position == finiteBitSize x = done
      | otherwise = go (shiftL done size .|. shiftR x position .&. (bit size - 1)) (position + size)
