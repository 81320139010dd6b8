-- | Haskell's tokens, as ReadP parsers.
module Text.Read.Lex
  ( Lexeme (..), Number, numberToInteger, numberToFixed, numberToRational, numberToRangedRational, lex, expect, hsLex,
    lexChar, readIntP, readBinP, readOctP, readDecP, readHexP, isSymbolChar
  ) where

import Cem.Lex
import Control.Monad (guard)
import Data.Foldable (toList)
import Numeric (readBin, readDec, readHex, readInt, readOct)
import Prelude hiding (lex)
import qualified Prelude
import Text.ParserCombinators.ReadP
import Text.Read ()

lex :: ReadP Lexeme
lex = skipSpaces *> readS_to_P (toList . scanLexeme)

expect :: Lexeme -> ReadP ()
expect wanted = lex >>= guard . (== wanted)

hsLex :: ReadP String
hsLex = readS_to_P Prelude.lex

lexChar :: ReadP Char
lexChar = readS_to_P (toList . scanChar)

readIntP :: Num a => a -> (Char -> Bool) -> (Char -> Int) -> ReadP a
readIntP base isValid = readS_to_P . readInt base isValid

readBinP, readOctP, readDecP, readHexP :: (Eq a, Num a) => ReadP a
readBinP = readS_to_P readBin
readOctP = readS_to_P readOct
readDecP = readS_to_P readDec
readHexP = readS_to_P readHex

numberToInteger :: Number -> Maybe Integer
numberToInteger (Whole n) = Just n
numberToInteger (Scaled _ _) = Nothing

-- | The whole part, and so many digits of the fraction.
numberToFixed :: Integer -> Number -> Maybe (Integer, Integer)
numberToFixed places number = Just (whole, truncate (fraction * 10 ^ places))
  where
    (whole, fraction) = properFraction (numberToRational number)

-- | For a type with that range of exponents. A number far above it is Nothing and one far below is 0, so that a huge
-- power is never computed.
numberToRangedRational :: (Int, Int) -> Number -> Maybe Rational
numberToRangedRational (lowest, highest) (Scaled digits power)
  | digits == 0 || size < toInteger lowest - 3 = Just 0
  | size > toInteger highest + 3 = Nothing
  where
    size = power + toInteger (length (show digits))
numberToRangedRational _ number = Just (numberToRational number)
