-- | Exact fractions.
module Data.Ratio (Ratio, Rational, (%), numerator, denominator, approxRational) where

import Cem.Number (Ratio)
import Cem.Ratio

-- | The simplest fraction within a distance of a number.
approxRational :: RealFrac a => a -> a -> Rational
approxRational x distance = simplest (toRational x - margin) (toRational x + margin)
  where
    margin = abs (toRational distance)
    -- The result has the terms that the continued fractions of the two ends share.
    simplest low high
      | high < 0 = negate (simplest (negate high) (negate low))
      | low <= 0 = 0
      | whole == low = low
      | whole + 1 <= high = whole + 1
      | otherwise = whole + recip (simplest (recip (high - whole)) (recip (low - whole)))
      where
        whole = fromInteger (floor low)
