-- | Signed integers of fixed sizes, whose arithmetic wraps.
module Data.Int (Int, Int8, Int16, Int32, Int64) where

import Cem.Ix
import Cem.Read
import Cem.Sized
import Data.Bits

newtype Int8 = Int8 (Sized Int8)
  deriving (Eq, Ord, Bounded, Enum, Num, Real, Integral, Ix, Bits, FiniteBits)

instance HasLayout Int8 where layout _ = Signed 8
instance Show Int8 where showsPrec precedence (Int8 x) = showsPrec precedence x
instance Read Int8 where readPrec = readIntegral

newtype Int16 = Int16 (Sized Int16)
  deriving (Eq, Ord, Bounded, Enum, Num, Real, Integral, Ix, Bits, FiniteBits)

instance HasLayout Int16 where layout _ = Signed 16
instance Show Int16 where showsPrec precedence (Int16 x) = showsPrec precedence x
instance Read Int16 where readPrec = readIntegral

newtype Int32 = Int32 (Sized Int32)
  deriving (Eq, Ord, Bounded, Enum, Num, Real, Integral, Ix, Bits, FiniteBits)

instance HasLayout Int32 where layout _ = Signed 32
instance Show Int32 where showsPrec precedence (Int32 x) = showsPrec precedence x
instance Read Int32 where readPrec = readIntegral

newtype Int64 = Int64 (Sized Int64)
  deriving (Eq, Ord, Bounded, Enum, Num, Real, Integral, Ix, Bits, FiniteBits)

instance HasLayout Int64 where layout _ = Signed 64
instance Show Int64 where showsPrec precedence (Int64 x) = showsPrec precedence x
instance Read Int64 where readPrec = readIntegral
