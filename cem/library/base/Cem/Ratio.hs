-- | Exact fractions.
module Cem.Ratio ((%), numerator, denominator) where

import Cem.Base
import Cem.Read
import Cem.Show
import Prelude ()

infixl 7 %

foreign import later "raiseZeroDenominator" zeroDenominator :: a

(%) :: Integral a => a -> a -> Ratio a
n % d = if d < 0 then lowestTerms (negate n) (negate d) else lowestTerms n d

lowestTerms :: Integral a => a -> a -> Ratio a
lowestTerms n d
  | d == 0 = zeroDenominator
  | common == 1 = n :% d
  | otherwise = (n `quot` common) :% (d `quot` common)
  where
    common = gcd n d

numerator, denominator :: Ratio a -> a
numerator (n :% _) = n
denominator (_ :% d) = d

instance Eq a => Eq (Ratio a) where
  a :% b == c :% d = a == c && b == d

instance Integral a => Ord (Ratio a) where
  compare (a :% b) (c :% d) = compare (a * d) (c * b)

instance Integral a => Num (Ratio a) where
  a :% b + c :% d = lowestTerms (a * d + c * b) (b * d)
  a :% b - c :% d = lowestTerms (a * d - c * b) (b * d)
  (a :% b) * (c :% d) = lowestTerms (a * c) (b * d)
  negate (n :% d) = negate n :% d
  abs (n :% d) = abs n :% d
  signum (n :% _) = signum n :% 1
  fromInteger n = fromInteger n :% 1

instance Integral a => Real (Ratio a) where
  toRational (n :% d) = toInteger n :% toInteger d

instance Integral a => Fractional (Ratio a) where
  (a :% b) / (c :% d) = (a * d) % (b * c)
  recip (n :% d)
    | n == 0 = zeroDenominator
    | n < 0 = negate d :% negate n
    | otherwise = d :% n
  fromRational (n :% d) = fromInteger n % fromInteger d

instance Integral a => RealFrac (Ratio a) where
  properFraction (n :% d) = case quotRem n d of (q, r) -> (fromIntegral q, r :% d)

instance Integral a => Enum (Ratio a) where
  succ x = x + 1
  pred x = x - 1
  toEnum n = fromIntegral n :% 1
  fromEnum = truncate
  enumFrom = fractionsFrom
  enumFromThen = fractionsFromThen
  enumFromTo = fractionsFromTo
  enumFromThenTo = fractionsFromThenTo

instance Show a => Show (Ratio a) where
  showsPrec outer (n :% d) = showParen (outer > 7) (showsPrec 8 n . showString " % " . showsPrec 8 d)

instance (Integral a, Read a) => Read (Ratio a) where
  readPrec = parens (prec 7 ((%) <$> step readPrec <* operator '%' <*> step readPrec))
