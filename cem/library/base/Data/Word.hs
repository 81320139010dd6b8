-- | Unsigned integers of fixed sizes, whose arithmetic wraps.
module Data.Word
  ( Word, Word8, Word16, Word32, Word64, bitReverse8, bitReverse16, bitReverse32, bitReverse64, byteSwap16, byteSwap32,
    byteSwap64
  ) where

import Cem.Ix
import Cem.Read
import Cem.Sized
import Data.Bits

newtype Word8 = Word8 (Sized Word8)
  deriving (Eq, Ord, Bounded, Enum, Num, Real, Integral, Ix, Bits, FiniteBits)

instance HasLayout Word8 where layout _ = Unsigned 8
instance Show Word8 where showsPrec precedence (Word8 x) = showsPrec precedence x
instance Read Word8 where readPrec = readIntegral

newtype Word16 = Word16 (Sized Word16)
  deriving (Eq, Ord, Bounded, Enum, Num, Real, Integral, Ix, Bits, FiniteBits)

instance HasLayout Word16 where layout _ = Unsigned 16
instance Show Word16 where showsPrec precedence (Word16 x) = showsPrec precedence x
instance Read Word16 where readPrec = readIntegral

newtype Word32 = Word32 (Sized Word32)
  deriving (Eq, Ord, Bounded, Enum, Num, Real, Integral, Ix, Bits, FiniteBits)

instance HasLayout Word32 where layout _ = Unsigned 32
instance Show Word32 where showsPrec precedence (Word32 x) = showsPrec precedence x
instance Read Word32 where readPrec = readIntegral

newtype Word64 = Word64 (Sized Word64)
  deriving (Eq, Ord, Bounded, Enum, Num, Real, Integral, Ix, Bits, FiniteBits)

instance HasLayout Word64 where layout _ = Unsigned 64
instance Show Word64 where showsPrec precedence (Word64 x) = showsPrec precedence x
instance Read Word64 where readPrec = readIntegral

bitReverse8 :: Word8 -> Word8
bitReverse8 = reverseGroups 1

bitReverse16, byteSwap16 :: Word16 -> Word16
bitReverse16 = reverseGroups 1
byteSwap16 = reverseGroups 8

bitReverse32, byteSwap32 :: Word32 -> Word32
bitReverse32 = reverseGroups 1
byteSwap32 = reverseGroups 8

bitReverse64, byteSwap64 :: Word64 -> Word64
bitReverse64 = reverseGroups 1
byteSwap64 = reverseGroups 8
