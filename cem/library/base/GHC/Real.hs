-- | The classes of real numbers, and Ratio with its constructor.
module GHC.Real
  ( Real (toRational), Integral (quot, rem, div, mod, quotRem, divMod, toInteger),
    Fractional ((/), recip, fromRational), RealFrac (..), Ratio (..), Rational, (%), numerator, denominator, infinity,
    notANumber, fromIntegral, realToFrac, even, odd, gcd, lcm, (^), (^^)
  ) where

import Cem.Number (Ratio (..))
import Cem.Ratio

infinity, notANumber :: Rational
infinity = 1 :% 0
notANumber = 0 :% 0
