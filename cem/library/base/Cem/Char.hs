-- | The classes of characters that reading and showing need. Only what lies beyond ASCII asks Unicode's tables.
module Cem.Char where

import Cem.Base
import Prelude ()

-- | The position of a character's general category in Data.Char's GeneralCategory.
foreign import ccall "unicode_category" categoryNumber :: Char -> Int

{-# INLINE between #-}
between :: Char -> Char -> Char -> Bool
between low high c = primWordLess (ord c - ord low) (ord high - ord low + 1)

inCategories :: Int -> Int -> Char -> Bool
inCategories low high c = let category = categoryNumber c in low <= category && category <= high

isAscii, isAsciiLower, isAsciiUpper, isDigit, isOctDigit, isHexDigit :: Char -> Bool
isAscii c = c < '\x80'
isAsciiLower = between 'a' 'z'
isAsciiUpper = between 'A' 'Z'
isDigit = between '0' '9'
isOctDigit = between '0' '7'
isHexDigit c = isDigit c || between 'a' 'f' c || between 'A' 'F' c

isSpace, isAlpha, isAlphaNum :: Char -> Bool
isSpace c = if c <= ' ' then c == ' ' || between '\t' '\r' c else c >= '\xA0' && isWideSpace c
isAlpha c = if isAscii c then isAsciiLower c || isAsciiUpper c else inCategories 0 4 c
isAlphaNum c = isAlpha c || if isAscii c then isDigit c else inCategories 8 10 c

-- | Listed here so that `words` and `read` do not bring the tables into an image.
{-# NOINLINE isWideSpace #-}
isWideSpace :: Char -> Bool
isWideSpace c =
  c == '\xA0' || c == '\x1680' || between '\x2000' '\x200A' c || c == '\x202F' || c == '\x205F' || c == '\x3000'

-- | Of a hexadecimal digit.
digitValue :: Char -> Int
digitValue c = if c <= '9' then ord c - ord '0' else primIntOr (ord c) 0x20 - ord 'a' + 10

-- | The escapes of the characters from 0 to the space.
controlNames :: [String]
controlNames =
  [ "NUL", "SOH", "STX", "ETX", "EOT", "ENQ", "ACK", "BEL", "BS", "HT", "LF", "VT", "FF", "CR", "SO", "SI", "DLE",
    "DC1", "DC2", "DC3", "DC4", "NAK", "SYN", "ETB", "CAN", "EM", "SUB", "ESC", "FS", "GS", "RS", "US", "SP" ]

-- | The escapes of the characters from '\a' to '\r'.
controlLetters :: String
controlLetters = "abtnvfr"
