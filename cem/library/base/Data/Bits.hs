-- | Numbers as strings of bits, in two's complement.
module Data.Bits
  ( Bits (..), FiniteBits (..), bitDefault, popCountDefault, testBitDefault, toIntegralSized, oneBits, (.^.), (.<<.),
    (.>>.), (!<<.), (!>>.), And (..), Ior (..), Xor (..), Iff (..)
  ) where

import Cem.Base (overflow)
import Cem.Integer
import Cem.Prim
import Cem.Word
import Data.Functor.Const
import Data.Functor.Identity
import Data.Maybe (fromMaybe)
import Data.Ord (Down (..))

{-# NEWER (!<<.), (!>>.), (.<<.), (.>>.), (.^.), And, Iff, Ior, Xor, oneBits #-}

infixl 8 `shift`, `shiftL`, `shiftR`, `unsafeShiftL`, `unsafeShiftR`, `rotate`, `rotateL`, `rotateR`
infixl 8 .<<., .>>., !<<., !>>.
infixl 7 .&.
infixl 6 `xor`, .^.
infixl 5 .|.

class Eq a => Bits a where
  {-# MINIMAL (.&.), (.|.), xor, complement, (shift | shiftL, shiftR), (rotate | rotateL, rotateR),
              bitSize, bitSizeMaybe, isSigned, testBit, bit, popCount #-}
  (.&.), (.|.), xor :: a -> a -> a
  complement :: a -> a
  zeroBits :: a
  bit :: Int -> a
  testBit :: a -> Int -> Bool
  setBit, clearBit, complementBit :: a -> Int -> a
  shift, shiftL, shiftR, unsafeShiftL, unsafeShiftR, rotate, rotateL, rotateR :: a -> Int -> a
  popCount, bitSize :: a -> Int
  bitSizeMaybe :: a -> Maybe Int
  isSigned :: a -> Bool
  zeroBits = bit 0 `clearBit` 0
  setBit x position = x .|. bit position
  clearBit x position = x .&. complement (bit position)
  complementBit x position = x `xor` bit position
  shift x count = if count < 0 then shiftR x (negate count) else shiftL x count
  shiftL = shift
  shiftR x count = shift x (negate count)
  unsafeShiftL = shiftL
  unsafeShiftR = shiftR
  rotate x count = if count < 0 then rotateR x (negate count) else rotateL x count
  rotateL = rotate
  rotateR x count = rotate x (negate count)
  bitSize = fromMaybe (errorWithoutStackTrace "bitSize is undefined") . bitSizeMaybe

class Bits a => FiniteBits a where
  finiteBitSize, countLeadingZeros, countTrailingZeros :: a -> Int
  countLeadingZeros x = length (takeWhile (not . testBit x) (reverse [0 .. finiteBitSize x - 1]))
  countTrailingZeros x = length (takeWhile (not . testBit x) [0 .. finiteBitSize x - 1])

(.^.) :: Bits a => a -> a -> a
(.^.) = xor

(.<<.), (.>>.), (!<<.), (!>>.) :: Bits a => a -> Int -> a
(.<<.) = shiftL
(.>>.) = shiftR
(!<<.) = unsafeShiftL
(!>>.) = unsafeShiftR

oneBits :: FiniteBits a => a
oneBits = complement zeroBits

bitDefault :: (Bits a, Num a) => Int -> a
bitDefault = shiftL 1
{-# INLINE bitDefault #-}

testBitDefault :: (Bits a, Num a) => a -> Int -> Bool
testBitDefault x position = x .&. bit position /= 0
{-# INLINE testBitDefault #-}

popCountDefault :: (Bits a, Num a) => a -> Int
popCountDefault = length . takeWhile (/= 0) . iterate (\x -> x .&. (x - 1))

-- | A conversion that refuses to change the value.
toIntegralSized :: (Integral a, Integral b, Bits a, Bits b) => a -> Maybe b
toIntegralSized x = if toInteger converted == toInteger x then Just converted else Nothing
  where
    converted = fromIntegral x

-- | A shift by any count, given one by 0 to 63 and the result when every bit is shifted out.
checkedShift :: (a -> Int -> a) -> a -> a -> Int -> a
checkedShift unchecked emptied !x count
  | count `primWordLess` 64 = unchecked x count
  | count < 0 = overflow
  | otherwise = emptied
{-# INLINE checkedShift #-}

instance Bits Int where
  (.&.) = primIntAnd
  (.|.) = primIntOr
  xor = primIntXor
  complement = primIntXor (-1)
  zeroBits = 0
  bit = bitDefault
  {-# INLINE bit #-}
  testBit = testBitDefault
  {-# INLINE testBit #-}
  shiftL = checkedShift primIntShiftLeft 0
  {-# INLINE shiftL #-}
  shiftR x = checkedShift primIntShiftRight (primIntShiftRight x 63) x
  {-# INLINE shiftR #-}
  unsafeShiftL = primIntShiftLeft
  unsafeShiftR = primIntShiftRight
  rotate x count = primIntShiftLeft x (count .&. 63) .|. primWordShiftRight x (negate count .&. 63)
  bitSizeMaybe _ = Just 64
  isSigned _ = True

  -- Each step adds neighbouring counts, and the product gathers those of the eight bytes in the top one.
  popCount x = primWordShiftRight (bytes * 0x0101010101010101) 56
    where
      pairs = x - (primWordShiftRight x 1 .&. 0x5555555555555555)
      nibbles = (pairs .&. 0x3333333333333333) + (primWordShiftRight pairs 2 .&. 0x3333333333333333)
      bytes = (nibbles + primWordShiftRight nibbles 4) .&. 0x0F0F0F0F0F0F0F0F

instance FiniteBits Int where
  finiteBitSize _ = 64
  countLeadingZeros x = if x == 0 then 64 else 63 - primIntHighestBit x
  countTrailingZeros x = if x == 0 then 64 else primIntLowestBit x

instance Bits Word where
  Word x .&. Word y = Word (x .&. y)
  Word x .|. Word y = Word (x .|. y)
  xor (Word x) (Word y) = Word (xor x y)
  complement (Word x) = Word (complement x)
  bit = Word . bit
  testBit (Word x) = testBit x
  shiftL (Word x) = Word . shiftL x
  shiftR = checkedShift unsafeShiftR (Word 0)
  {-# INLINE shiftR #-}
  unsafeShiftL (Word x) = Word . primIntShiftLeft x
  unsafeShiftR (Word x) = Word . primWordShiftRight x
  rotate (Word x) = Word . rotate x
  popCount (Word x) = popCount x
  bitSizeMaybe _ = Just 64
  isSigned _ = False

deriving instance FiniteBits Word

instance Bits Integer where
  (.&.) = integerAnd
  (.|.) = integerOr
  xor = integerXor
  complement x = -1 - x
  zeroBits = 0
  bit = bitDefault
  testBit x position = if position < 0 then x < 0 else odd (integerShiftRight x position)
  shiftL x count = if count < 0 then overflow else integerShiftLeft x count
  shiftR x count = if count < 0 then overflow else integerShiftRight x count
  rotate = shift
  popCount = integerPopCount
  bitSize _ = errorWithoutStackTrace "Data.Bits.bitSize(Integer)"
  bitSizeMaybe _ = Nothing
  isSigned _ = True

instance Bits Bool where
  (.&.) = (&&)
  (.|.) = (||)
  xor = (/=)
  complement = not
  bit = (== 0)
  testBit x position = x && position == 0
  shift = testBit
  rotate = const
  popCount = fromEnum
  bitSizeMaybe _ = Just 1
  isSigned _ = False

instance FiniteBits Bool where
  finiteBitSize _ = 1

deriving instance Bits a => Bits (Identity a)
deriving instance FiniteBits a => FiniteBits (Identity a)
deriving instance Bits a => Bits (Const a b)
deriving instance FiniteBits a => FiniteBits (Const a b)
deriving instance Bits a => Bits (Down a)
deriving instance FiniteBits a => FiniteBits (Down a)

-- The monoids of bitwise operations

newtype And a = And {getAnd :: a}
  deriving (Eq, Show, Read, Bounded, Enum, Bits, FiniteBits)

instance Bits a => Semigroup (And a) where (<>) = (.&.)
instance FiniteBits a => Monoid (And a) where mempty = oneBits

newtype Ior a = Ior {getIor :: a}
  deriving (Eq, Show, Read, Bounded, Enum, Bits, FiniteBits)

instance Bits a => Semigroup (Ior a) where (<>) = (.|.)
instance Bits a => Monoid (Ior a) where mempty = zeroBits

newtype Xor a = Xor {getXor :: a}
  deriving (Eq, Show, Read, Bounded, Enum, Bits, FiniteBits)

instance Bits a => Semigroup (Xor a) where (<>) = xor
instance Bits a => Monoid (Xor a) where mempty = zeroBits

newtype Iff a = Iff {getIff :: a}
  deriving (Eq, Show, Read, Bounded, Enum, Bits, FiniteBits)

instance FiniteBits a => Semigroup (Iff a) where x <> y = complement (xor x y)
instance FiniteBits a => Monoid (Iff a) where mempty = oneBits
