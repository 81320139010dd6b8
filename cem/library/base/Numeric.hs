-- | Numbers as text, in other bases and to a chosen precision.
module Numeric
  ( showSigned, showIntAtBase, showInt, showHex, showOct, showEFloat, showFFloat, showGFloat, showFFloatAlt,
    showGFloatAlt, showFloat, showHFloat, floatToDigits, readSigned, readInt, readDec, readOct, readHex, readFloat,
    lexDigits, fromRat, Floating (..), showBin, readBin
  ) where

import Cem.Char
import Cem.FloatText
import Cem.Lex (numberToRational, scanNumber)
import Cem.Number (Floating (..))
import Cem.Show (intToDigit)

{-# NEWER readBin, showBin #-}

-- Whole numbers

showSigned :: Real a => (a -> ShowS) -> Int -> a -> ShowS
showSigned showMagnitude outer x
  | x < 0 = showParen (outer > 6) (showChar '-' . showMagnitude (negate x))
  | otherwise = showMagnitude x

showIntAtBase :: (Integral a, Show a) => a -> (Int -> Char) -> a -> ShowS
showIntAtBase base toDigit number
  | base <= 1 = error ("Numeric.showIntAtBase: applied to unsupported base " ++ show base)
  | number < 0 = error ("Numeric.showIntAtBase: applied to negative number " ++ show number)
  | otherwise = go number
  where
    go n rest = case quotRem n base of
      (higher, digit) -> let !c = toDigit (fromIntegral digit) in if higher == 0 then c : rest else go higher (c : rest)

showInt :: Integral a => a -> ShowS
showInt n = if n < 0 then error "Numeric.showInt: can't show negative numbers" else shows (toInteger n)

showHex, showOct, showBin :: (Integral a, Show a) => a -> ShowS
showHex = showIntAtBase 16 intToDigit
showOct = showIntAtBase 8 intToDigit
showBin = showIntAtBase 2 intToDigit

readSigned :: Real a => ReadS a -> ReadS a
readSigned readMagnitude = readParen False $ \text ->
  magnitude text ++ [(negate x, rest) | ("-", more) <- lex text, (x, rest) <- magnitude more]
  where
    magnitude text = [(x, rest) | (word, rest) <- lex text, (x, "") <- readMagnitude word]

readInt :: Num a => a -> (Char -> Bool) -> (Char -> Int) -> ReadS a
readInt base isValid value text =
  [(foldl (\total c -> total * base + fromIntegral (value c)) 0 digits, rest) | (digits, rest) <- leading isValid text]

readBin, readDec, readOct, readHex :: (Eq a, Num a) => ReadS a
readBin = readInt 2 (between '0' '1') digitValue
readDec = readInt 10 isDigit digitValue
readOct = readInt 8 isOctDigit digitValue
readHex = readInt 16 isHexDigit digitValue

lexDigits :: ReadS String
lexDigits = leading isDigit

leading :: (Char -> Bool) -> ReadS String
leading test text = [found | found@(_ : _, _) <- [span test text]]

-- Floating point

readFloat :: RealFrac a => ReadS a
readFloat text = [(fromRational (numberToRational n), rest) | Just (n, rest) <- [scanNumber (dropWhile isSpace text)]]

fromRat :: RealFloat a => Rational -> a
fromRat = fromRational

showFloat :: RealFloat a => a -> ShowS
showFloat = withDigits usualLayout

-- | With so many digits after the point, or as many as are needed. The Alt forms always show the point.
showEFloat, showFFloat, showGFloat, showFFloatAlt, showGFloatAlt :: RealFloat a => Maybe Int -> a -> ShowS
showEFloat places = withDigits (maybe scientific scientificTo places)
showFFloat places = withDigits (maybe positional (positionalTo "") places)
showFFloatAlt places = withDigits (maybe positional (positionalTo ".") places)
showGFloat = general showFFloat
showGFloatAlt = general showFFloatAlt

general :: RealFloat a => (Maybe Int -> a -> ShowS) -> Maybe Int -> a -> ShowS
general fixed places x = if x == 0 || abs x >= 0.1 && abs x < 1e7 then fixed places x else showEFloat places x

withDigits :: RealFloat a => (String -> Int -> String) -> a -> ShowS
withDigits layout = showSpecial $ \x ->
  if isMachineSized x
    then uncurry layout (shortestDigits x)
    else case floatToDigits 10 x of (digits, power) -> layout (map intToDigit digits) power

isMachineSized :: RealFloat a => a -> Bool
isMachineSized x = floatRadix x == 2 && floatDigits x <= 53 && fst (floatRange x) >= -1021 && snd (floatRange x) <= 1024

-- | The first so many digits as a number, rounded to even by those that follow.
roundDigits :: Int -> String -> Integer
roundDigits count digits
  | count < 0 = 0
  | rest > "5" || rest == "5" && odd kept = kept + 1
  | otherwise = kept
  where
    kept = foldl (\total c -> 10 * total + toInteger (digitValue c)) 0 (take count (digits ++ repeat '0'))
    rest = drop count digits

positionalTo :: String -> Int -> String -> Int -> String
positionalTo bareEnd wanted digits power = whole ++ if places == 0 then bareEnd else '.' : fraction
  where
    places = max 0 wanted
    rounded = show (roundDigits (power + places) digits)
    padded = replicate (places + 1 - length rounded) '0' ++ rounded
    (whole, fraction) = splitAt (length padded - places) padded

scientificTo :: Int -> String -> Int -> String
scientificTo wanted digits power = first ++ ['.' | places > 0] ++ take places (rest ++ repeat '0') ++ 'e' : show scale
  where
    places = max 0 wanted
    rounded = show (roundDigits (places + 1) digits)
    (first, rest) = splitAt 1 rounded
    -- Rounding up may have added a digit.
    scale = if digits == "0" then 0 else power - 1 + length rest - places

showHFloat :: RealFloat a => a -> ShowS
showHFloat = showSpecial $ \x -> case floatToDigits 2 x of
  (1 : bits, power) -> "0x1" ++ ['.' | 1 `elem` bits] ++ nibbles bits ++ 'p' : show (power - 1)
  _ -> "0x0p+0"
  where
    nibbles bits
      | 1 `elem` bits = intToDigit (sum (zipWith (*) [8, 4, 2, 1] bits)) : nibbles (drop 4 bits)
      | otherwise = []

-- | The fewest digits in a base that tell a number from its neighbours, and the power by which 0.digits is multiplied.
-- This is float_digits.c for any base and any type.
floatToDigits :: RealFloat a => Integer -> a -> ([Int], Int)
floatToDigits base x
  | x == 0 = ([0], 0)
  | base == 10 && isMachineSized x = case shortestDigits x of (digits, tens) -> (map digitValue digits, tens)
  | otherwise = (go (value / unit) (below / unit) (above / unit), scale)
  where
    (mantissa, power) = decodeFloat x
    lowest = fst (floatRange x) - floatDigits x
    lopsided = power > lowest && mantissa == floatRadix x ^ (floatDigits x - 1)
    value = toRational x
    above = fromInteger (floatRadix x) ^^ max lowest power / 2
    below = if lopsided then above / fromInteger (floatRadix x) else above
    radix = fromInteger base
    scale = until (\n -> value + above > radix ^^ (n - 1)) pred (until (\n -> value + above <= radix ^^ n) succ 0)
    unit = radix ^^ (scale - 1)
    go rest down up = case properFraction rest of
      (digit, part)
        | part + up > 1 && (part >= down || 2 * part >= 1) -> [digit + 1]
        | part < down -> [digit]
        | otherwise -> digit : go (part * radix) (down * radix) (up * radix)
