-- | Conversions of floating-point numbers, by value and bit for bit.
module GHC.Float
  ( Double, Float, Floating (..), RealFloat (..), floatToDigits, fromRat, showFloat, float2Double, double2Float,
    int2Double, int2Float, word2Double, word2Float, double2Int, float2Int, double2Word, float2Word, truncateDouble,
    roundDouble, floorDouble, ceilingDouble, truncateFloat, roundFloat, floorFloat, ceilingFloat, castDoubleToWord64,
    castWord64ToDouble, castFloatToWord32, castWord32ToFloat
  ) where

import Cem.Prim
import Data.Word
import Numeric

float2Double :: Float -> Double
float2Double = realToFrac

double2Float :: Double -> Float
double2Float = realToFrac

int2Double :: Int -> Double
int2Double = fromIntegral

int2Float :: Int -> Float
int2Float = fromIntegral

word2Double :: Word -> Double
word2Double = fromIntegral

word2Float :: Word -> Float
word2Float = fromIntegral

double2Int :: Double -> Int
double2Int = truncate

float2Int :: Float -> Int
float2Int = truncate

double2Word :: Double -> Word
double2Word = truncate

float2Word :: Float -> Word
float2Word = truncate

truncateDouble, roundDouble, floorDouble, ceilingDouble :: Integral b => Double -> b
truncateDouble = truncate
roundDouble = round
floorDouble = floor
ceilingDouble = ceiling

truncateFloat, roundFloat, floorFloat, ceilingFloat :: Integral b => Float -> b
truncateFloat = truncate
roundFloat = round
floorFloat = floor
ceilingFloat = ceiling

castDoubleToWord64 :: Double -> Word64
castDoubleToWord64 = fromIntegral . primDoubleToBits

castWord64ToDouble :: Word64 -> Double
castWord64ToDouble = primDoubleFromBits . fromIntegral

-- A Float is held as a Double, and has its own 32 bits only in memory.

castFloatToWord32 :: Float -> Word32
castFloatToWord32 x = primRun $ do
  cell <- primNewBytes 8
  primWriteFloat cell 0 (float2Double x)
  fromIntegral <$> primReadWord32 cell 0

castWord32ToFloat :: Word32 -> Float
castWord32ToFloat bits = primRun $ do
  cell <- primNewBytes 8
  primWriteWord32 cell 0 (fromIntegral bits)
  double2Float <$> primReadFloat cell 0
