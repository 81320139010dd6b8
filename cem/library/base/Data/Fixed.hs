-- | Numbers with a fixed count of decimal places, and division with a remainder for any real numbers.
module Data.Fixed
  ( div', mod', divMod', Fixed (..), HasResolution (..), showFixed, E0, E1, E2, E3, E6, E9, E12, Uni, Deci, Centi,
    Milli, Micro, Nano, Pico
  ) where

import Cem.Lex (numberToRational, scanNumber)
import Cem.Read
import Cem.TypeLits (KnownNat (..))
import Data.List (dropWhileEnd)
import Data.Ratio

div' :: (Real a, Integral b) => a -> a -> b
div' n d = floor (toRational n / toRational d)

mod' :: Real a => a -> a -> a
mod' n d = n - fromInteger (div' n d) * d

divMod' :: (Real a, Integral b) => a -> a -> (b, a)
divMod' n d = let q = div' n d in (q, n - fromIntegral q * d)

-- | A count of steps. A result that lies between two steps is rounded down.
newtype Fixed (a :: k) = MkFixed Integer
  deriving (Eq, Ord, Enum)

class HasResolution (a :: k) where
  -- | The number of steps in one. It never evaluates its argument.
  resolution :: p a -> Integer

instance KnownNat n => HasResolution n where resolution _ = knownNat @n

data E0
data E1
data E2
data E3
data E6
data E9
data E12

instance HasResolution E0 where resolution _ = 1
instance HasResolution E1 where resolution _ = 10
instance HasResolution E2 where resolution _ = 100
instance HasResolution E3 where resolution _ = 1_000
instance HasResolution E6 where resolution _ = 1_000_000
instance HasResolution E9 where resolution _ = 1_000_000_000
instance HasResolution E12 where resolution _ = 1_000_000_000_000

type Uni = Fixed E0
type Deci = Fixed E1
type Centi = Fixed E2
type Milli = Fixed E3
type Micro = Fixed E6
type Nano = Fixed E9
type Pico = Fixed E12

instance HasResolution a => Num (Fixed a) where
  MkFixed x + MkFixed y = MkFixed (x + y)
  MkFixed x - MkFixed y = MkFixed (x - y)
  fixed@(MkFixed x) * MkFixed y = MkFixed (x * y `div` resolution fixed)
  abs (MkFixed x) = MkFixed (abs x)
  signum (MkFixed x) = fromInteger (signum x)
  fromInteger n = MkFixed (n * resolution (MkFixed 0 :: Fixed a))

instance HasResolution a => Real (Fixed a) where
  toRational fixed@(MkFixed x) = x % resolution fixed

instance HasResolution a => Fractional (Fixed a) where
  fixed@(MkFixed x) / MkFixed y = MkFixed (x * resolution fixed `div` y)
  fromRational fraction = fromInteger (numerator fraction) / fromInteger (denominator fraction)

instance HasResolution a => RealFrac (Fixed a) where
  properFraction x = let whole = truncate (toRational x) in (whole, x - fromIntegral whole)

instance HasResolution a => Show (Fixed a) where
  showsPrec outer x = showParen (outer > 6 && x < 0) (showString (showFixed False x))

instance HasResolution a => Read (Fixed a) where
  readPrec = readSignedNumber (fromRational . numberToRational <$> token scanNumber)

-- | With True, the zeros at the end of the fraction are left out.
showFixed :: HasResolution a => Bool -> Fixed a -> String
showFixed trimmed fixed@(MkFixed x) = ['-' | x < 0] ++ show whole ++ ['.' | not (null fraction)] ++ fraction
  where
    steps = resolution fixed
    (whole, rest) = abs x `quotRem` steps
    scale = until (>= steps) (* 10) 10
    -- Adding the scale keeps the leading zeros. Rounding up lets the text be read as the same number.
    digits = tail (show (scale - (negate rest * scale) `div` steps))
    fraction = if trimmed then dropWhileEnd (== '0') digits else digits
