-- | Showing and reading Double and Float.
module Cem.FloatText (shortestDigits, showSpecial, usualLayout, positional, scientific) where

import Cem.Base
import Cem.Char
import Cem.Foldable
import Cem.Integer
import Cem.Lex
import Cem.List
import Cem.Read
import Cem.Show
import Prelude ()

-- | Two bytes that hold the decimal exponent plus 1000, and then the digits.
foreign import ccall "float_shortest_digits" findDigits :: Int -> Int -> Int -> Bytes

-- | For a binary number that is no wider than a Double and not negative: the fewest digits that tell it from its
-- neighbours, and the power of ten by which 0.digits is multiplied.
shortestDigits :: RealFloat a => a -> (String, Int)
shortestDigits x
  | x == 0 = ("0", 0)
  | otherwise = (map (unsafeChr . byte) [2 .. primObjectLength found - 1], 256 * byte 0 + byte 1 - 1000)
  where
    (mantissa, power) = decodeFloat x
    found = findDigits (fromInteger mantissa) power (fst (floatRange x) - floatDigits x)
    byte = primIndexWord8 found

-- | Deals with the sign, infinities and NaN, and leaves the rest to the given function.
showSpecial :: RealFloat a => (a -> String) -> a -> ShowS
showSpecial finite x rest
  | isNaN x = "NaN" ++ rest
  | x < 0 || isNegativeZero x = '-' : showSpecial finite (negate x) rest
  | isInfinite x = "Infinity" ++ rest
  | otherwise = finite x ++ rest

-- | Ways to write the digits and power that 'shortestDigits' gives.
usualLayout, positional, scientific :: String -> Int -> String
usualLayout digits power = if power >= 0 && power <= 7 then positional digits power else scientific digits power
positional digits power
  | power <= 0 = "0." ++ replicate (negate power) '0' ++ digits
  | otherwise = go digits power
  where
    go rest 0 = '.' : if null rest then "0" else rest
    go [] n = '0' : go [] (n - 1)
    go (d : ds) n = d : go ds (n - 1 :: Int)
scientific digits power = positional digits 1 ++ 'e' : show (if digits == "0" then 0 else power - 1)

showsFloat :: RealFloat a => Int -> a -> ShowS
showsFloat outer x =
  showParen (outer > 6 && (x < 0 || isNegativeZero x)) (showSpecial (uncurry usualLayout . shortestDigits) x)

instance Show Double where
  showsPrec = showsFloat

instance Show Float where
  showsPrec = showsFloat

-- | A power far outside the range of any Double is not worked out.
numberToFloat :: RealFrac a => Number -> a
numberToFloat (Scaled digits power)
  | digits == 0 || power + toInteger (integerBitLength digits) < -400 = 0
  | power > 400 = 1 / 0
  | power < 0 = fromRational (digits :% (10 ^ negate power))
numberToFloat number = fromRational (numberToRational number)

readFloating :: RealFrac a => ReadPrec a
readFloating = readSignedNumber (numberToFloat <$> token scanNumber <|> token named)
  where
    named text = case span (\c -> isAsciiLower c || isAsciiUpper c || isDigit c) text of
      ("NaN", rest) -> Just (0 / 0, rest)
      ("Infinity", rest) -> Just (1 / 0, rest)
      _ -> Nothing

instance Read Double where
  readPrec = readFloating

instance Read Float where
  readPrec = readFloating
