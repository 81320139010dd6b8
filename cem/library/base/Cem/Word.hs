-- | Word: the 64 bits of an Int, taken without a sign.
module Cem.Word (Word (..), toEnumError, fromEnumError) where

import Cem.Base
import Cem.Ix
import Cem.Read
import Cem.Show
import Prelude ()

newtype Word = Word Int

instance Eq Word where
  Word x == Word y = x == y

instance Ord Word where
  {-# INLINE compare #-}
  compare x y = compare (toSignedOrder x) (toSignedOrder y)
  Word x < Word y = primWordLess x y
  x <= y = not (y < x)
  x > y = y < x
  x >= y = not (x < y)

-- | Flipping the top bit maps the words, in order, onto the Ints.
toSignedOrder :: Word -> Int
toSignedOrder (Word x) = primIntXor x minBound

fromSignedOrder :: Int -> Word
fromSignedOrder x = Word (primIntXor x minBound)

instance Bounded Word where
  minBound = Word 0
  maxBound = Word (-1)

instance Num Word where
  Word x + Word y = Word (x + y)
  Word x - Word y = Word (x - y)
  Word x * Word y = Word (x * y)
  negate (Word x) = Word (negate x)
  abs x = x
  signum (Word x) = Word (if x == 0 then 0 else 1)
  {-# INLINE fromInteger #-}
  fromInteger n = Word (fromInteger n)
  fromWordBits = Word

instance Real Word where
  toRational x = toInteger x :% 1

instance Enum Word where
  succ x = if x == maxBound then succError "Enum.succ{Word}" else x + 1
  pred x = if x == minBound then predError "Enum.pred{Word}" else x - 1
  toEnum x = if x >= 0 then Word x else toEnumError "Word" x
  fromEnum word@(Word x) = if x >= 0 then x else fromEnumError "Word" word
  enumFrom = boundedEnumFrom
  enumFromThen = boundedEnumFromThen
  enumFromTo x limit = map fromSignedOrder [toSignedOrder x .. toSignedOrder limit]
  enumFromThenTo x y limit = map fromSignedOrder [toSignedOrder x, toSignedOrder y .. toSignedOrder limit]

{-# NOINLINE toEnumError #-}
toEnumError :: forall a. (Bounded a, Show a) => String -> Int -> a
toEnumError name n = error ("Enum.toEnum{" ++ name ++ "}: tag (" ++ shows n ") is outside of bounds " ++ show bounds)
  where
    bounds = (minBound :: a, maxBound :: a)

{-# NOINLINE fromEnumError #-}
fromEnumError :: Show a => String -> a -> Int
fromEnumError name x = error ("Enum.fromEnum{" ++ name ++ "}: value (" ++ shows x ") is outside of " ++ bounds)
  where
    bounds = "Int's bounds " ++ show (minBound :: Int, maxBound :: Int)

instance Integral Word where
  {-# INLINE quot #-}
  quot (Word n) (Word d) = if d == 0 then divideByZero else Word (primWordQuot n d)
  {-# INLINE rem #-}
  rem (Word n) (Word d) = if d == 0 then divideByZero else Word (primWordRem n d)
  {-# INLINE div #-}
  div = quot
  {-# INLINE mod #-}
  mod = rem
  {-# INLINE quotRem #-}
  quotRem n d = let !q = quot n d; !r = n - q * d in (q, r)
  {-# INLINE divMod #-}
  divMod = quotRem
  toInteger (Word x) = integerFromWord x
  {-# INLINE convertIntegral #-}
  convertIntegral (Word x) = fromWordBits x

instance Ix Word where
  range (low, high) = [low .. high]
  unsafeIndex (low, _) i = fromIntegral (i - low)
  inRange = liesWithin

instance Show Word where
  showsPrec _ x = shows (toInteger x)

instance Read Word where
  readPrec = readIntegral
