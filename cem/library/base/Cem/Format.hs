-- | How Text.Printf writes one value into one field.
module Cem.Format
  ( FieldFormat (..), FieldFormatter, FormatAdjustment (..), FormatParse (..), FormatSign (..), IsChar (..),
    ModifierParser, errorBadArgument, errorBadFormat, errorMissingArgument, errorShortFormat, formatChar, formatInt,
    formatInteger, formatRealFloat, formatString, integerSizes, perror, vFmt
  ) where

import Control.Applicative ((<|>))
import Data.Char (intToDigit, isUpper, toLower, toUpper)
import Data.Maybe (fromMaybe, isJust)
import Numeric

data FieldFormat = FieldFormat
  { fmtWidth, fmtPrecision :: Maybe Int,
    fmtAdjust :: Maybe FormatAdjustment,
    fmtSign :: Maybe FormatSign,
    fmtAlternate :: Bool,
    fmtModifiers :: String,
    fmtChar :: Char
  }

data FormatAdjustment = LeftAdjust | ZeroPad

data FormatSign = SignPlus | SignSpace

type FieldFormatter = FieldFormat -> ShowS

-- | The end of a field, which each type reads in its own way, and what follows it.
data FormatParse = FormatParse {fpModifiers :: String, fpChar :: Char, fpRest :: String}

type ModifierParser = String -> FormatParse

class IsChar c where
  toChar :: c -> Char
  fromChar :: Char -> c

instance IsChar Char where
  toChar = id
  fromChar = id

-- | Replaces the letter v by a type's own.
vFmt :: Char -> FieldFormat -> FieldFormat
vFmt letter field = if fmtChar field == 'v' then field {fmtChar = letter} else field

-- | Fills the field's width. Zeros go between the prefix, which is a sign or a base, and the body.
pad :: FieldFormat -> String -> String -> ShowS
pad field prefix body rest = case fmtAdjust field of
  Nothing -> fill ' ' ++ prefix ++ body ++ rest
  Just ZeroPad -> prefix ++ fill '0' ++ body ++ rest
  Just LeftAdjust -> prefix ++ body ++ fill ' ' ++ rest
  where
    fill = replicate (maybe 0 (subtract (length prefix + length body)) (fmtWidth field))

positiveSign :: FieldFormat -> String
positiveSign field = case fmtSign field of
  Nothing -> ""
  Just SignPlus -> "+"
  Just SignSpace -> " "

-- | Applies to the text of a field the case of its letter.
inCaseOf :: FieldFormat -> String -> String
inCaseOf field = if isUpper (fmtChar field) then map toUpper else id

formatString :: IsChar c => [c] -> FieldFormatter
formatString text field
  | fmtChar field `elem` "sv" = pad field "" (maybe id take (fmtPrecision field) (map toChar text))
  | otherwise = errorBadFormat (fmtChar field)

formatRealFloat :: RealFloat a => a -> FieldFormatter
formatRealFloat x field = case inCaseOf field (showing (fmtPrecision field) x "") of
  '-' : digits -> pad field "-" digits
  digits -> pad field (positiveSign field) digits
  where
    letter = fmtChar (vFmt 'g' field)
    fixed = if fmtAlternate field then showFFloatAlt else showFFloat
    showing = case toLower letter of
      'e' -> showEFloat
      'f' -> fixed
      'g' -> if x == 0 || abs x >= 0.1 && abs x < 1e7 then fixed else showEFloat
      _ -> errorBadFormat letter

formatChar :: Char -> FieldFormatter
formatChar c = formatWhole (Just 0) (toInteger (fromEnum c)) . vFmt 'c'

formatInt :: (Integral a, Bounded a) => a -> FieldFormatter
formatInt n = formatWhole (Just (-2 * toInteger (minBound `asTypeOf` n))) (toInteger n)

formatInteger :: Integer -> FieldFormatter
formatInteger = formatWhole Nothing

-- | The modifiers that give an integer a size in bits, the longer ones first.
integerSizes :: [(String, Int)]
integerSizes = [("hh", 8), ("h", 16), ("ll", 64), ("l", 32), ("L", 64)]

-- | The first argument is what must be added to a negative number to write it without a sign.
formatWhole :: Maybe Integer -> Integer -> FieldFormatter
formatWhole modulus n field = case fmtChar field of
  letter | letter `elem` "div" -> number (if n < 0 then "-" else positiveSign field) (digits 10 (abs n))
  'u' -> number "" (digits 10 unsigned)
  'b' -> inBase 2 "0b"
  'o' -> inBase 8 (if take 1 (digits 8 unsigned) == "0" then "" else "0")
  'x' -> inBase 16 "0x"
  'X' -> inBase 16 "0X"
  'c'
    | n < 0 || n > 0x10FFFF || hasPrecision || fmtModifiers field /= "" -> perror "illegal char conversion"
    | otherwise -> pad field "" [toEnum (fromInteger n)]
  letter -> errorBadFormat letter
  where
    hasPrecision = isJust (fmtPrecision field)
    inBase base prefix = number (if fmtAlternate field && n /= 0 then prefix else "") (digits base unsigned)
    number = case fmtAdjust field of
      Just ZeroPad | hasPrecision -> pad field {fmtAdjust = Nothing}
      _ -> pad field
    unsigned
      | n >= 0 = n
      | Just offset <- (2 ^) <$> lookup (fmtModifiers field) integerSizes <|> modulus, n + offset >= 0 = n + offset
      | otherwise = errorBadArgument
    digits base magnitude = replicate (fromMaybe 1 (fmtPrecision field) - length significant) '0' ++ significant
      where
        significant
          | magnitude == 0 = ""
          | base == 10 = show magnitude
          | otherwise = inCaseOf field (showIntAtBase base intToDigit magnitude "")

perror :: String -> a
perror message = errorWithoutStackTrace ("printf: " ++ message)

errorBadFormat :: Char -> a
errorBadFormat letter = perror ("bad formatting char " ++ show letter)

errorShortFormat, errorMissingArgument, errorBadArgument :: a
errorShortFormat = perror "formatting string ended prematurely"
errorMissingArgument = perror "argument list ended prematurely"
errorBadArgument = perror "bad argument"
