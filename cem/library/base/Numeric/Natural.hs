-- | Whole numbers that are never negative. An operation whose result would be raises Underflow.
module Numeric.Natural (Natural, minusNaturalMaybe) where

import Cem.Base
import Cem.Exception (throw)
import Cem.Failure (ArithException (Underflow))
import Cem.Ix
import Data.Bits

{-# NEWER minusNaturalMaybe #-}

newtype Natural = Natural Integer
  deriving (Eq, Ord, Real, Integral, Ix)

instance Show Natural where
  showsPrec outer = showsPrec outer . toInteger

instance Read Natural where
  readsPrec outer text = [(Natural n, rest) | (n, rest) <- readsPrec outer text, n >= 0]

instance Num Natural where
  Natural x + Natural y = Natural (x + y)
  Natural x - Natural y = fromInteger (x - y)
  Natural x * Natural y = Natural (x * y)
  abs x = x
  signum = min 1
  fromInteger n = if n < 0 then throw Underflow else Natural n

instance Enum Natural where
  succ x = x + 1
  pred x = x - 1
  toEnum n = if n < 0 then error "toEnum: unexpected negative Int" else fromIntegral n
  fromEnum = fromIntegral
  enumFrom (Natural x) = map Natural [x ..]
  enumFromThen (Natural x) (Natural y) = map Natural (if y < x then [x, y .. 0] else [x, y ..])
  enumFromTo (Natural x) (Natural limit) = map Natural [x .. limit]
  enumFromThenTo (Natural x) (Natural y) (Natural limit) = map Natural [x, y .. limit]

instance Bits Natural where
  Natural x .&. Natural y = Natural (x .&. y)
  Natural x .|. Natural y = Natural (x .|. y)
  Natural x `xor` Natural y = Natural (x `xor` y)
  complement _ = error "Bits.complement: Natural complement undefined"
  bit = bitDefault
  testBit = testBit . toInteger
  clearBit (Natural x) = Natural . clearBit x
  shiftL (Natural x) = Natural . shiftL x
  shiftR (Natural x) = Natural . shiftR x
  rotate = shift
  popCount = popCount . toInteger
  bitSizeMaybe _ = Nothing
  isSigned _ = False

minusNaturalMaybe :: Natural -> Natural -> Maybe Natural
minusNaturalMaybe x y = if x < y then Nothing else Just (x - y)
