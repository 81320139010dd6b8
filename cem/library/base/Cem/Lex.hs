-- | Haskell's tokens, for reading. A scanner takes one from the very start of its input and returns it with the rest.
module Cem.Lex
  ( Lexeme (..), Number (..), Scanner, scanLexeme, scanLexemeText, scanNumber, scanCharLiteral,
    scanStringLiteral, scanChar, textOf, isSymbolChar, numberToRational
  ) where

import Cem.Base
import Cem.Char
import Cem.Foldable
import Cem.Integer
import Cem.List
import Cem.Text
import Prelude ()

data Lexeme = Char Char | String String | Punc String | Ident String | Symbol String | Number Number | EOF
  deriving Eq

-- | A number with a point or an exponent is its digits and a power of ten.
data Number = Whole Integer | Scaled Integer Integer
  deriving Eq

type Scanner a = String -> Maybe (a, String)

giving :: (a -> b) -> Maybe (a, String) -> Maybe (b, String)
giving f = fmap (\(x, rest) -> (f x, rest))

scanLexeme :: Scanner Lexeme
scanLexeme [] = Just (EOF, [])
scanLexeme text@(c : rest)
  | c == '\'' = giving Char (scanCharLiteral text)
  | c == '"' = giving String (scanStringLiteral text)
  | c `elem` ",;()[]{}`" = Just (Punc [c], rest)
  | isDigit c = giving Number (scanNumber text)
  | isAlpha c || c == '_' = giving Ident (scanSome (\d -> isAlphaNum d || d == '_' || d == '\'') text)
  | otherwise = giving symbol (scanSome isSymbolChar text)
  where
    symbol name = if name `elem` words ".. :: = \\ | <- -> @ ~ =>" then Punc name else Symbol name

scanLexemeText :: Scanner String
scanLexemeText text = scanLexeme text >>= \(lexeme, rest) -> case lexeme of
  Punc name -> Just (name, rest)
  Ident name -> Just (name, rest)
  Symbol name -> Just (name, rest)
  _ -> textOf scanLexeme text

-- | The text that a scanner passes over. Measuring the whole remainder would make reading quadratic, so the scanner is
-- run on ever longer prefixes, until it stops further from the end than any scanner looks ahead.
textOf :: Scanner a -> Scanner String
textOf scan text = scan text *> go 8
  where
    go size = case scan prefix of
      Just (_, rest) | length rest > 3 || length prefix < size -> Just (splitAt (length prefix - length rest) text)
      _ -> go (2 * size)
      where
        prefix = take size text

isSymbolChar :: Char -> Bool
isSymbolChar c
  | isAscii c = c `elem` "!#$%&*+./<=>?@\\^|-~:"
  | otherwise = inCategories 11 12 c || inCategories 17 21 c

scanSome :: (Char -> Bool) -> Scanner String
scanSome test = go []
  where
    go taken (c : cs) | test c = go (c : taken) cs
    go [] _ = Nothing
    go taken rest = Just (reverse taken, rest)

-- Numbers

scanNumber :: Scanner Number
scanNumber ('0' : marker : text) | Just found <- scanWithBase marker text = giving Whole (Just found)
scanNumber text = scanDecimal text

scanWithBase :: Char -> Scanner Integer
scanWithBase marker text
  | marker == 'x' || marker == 'X' = giving (digitsValue 16) (scanSome isHexDigit text)
  | marker == 'o' || marker == 'O' = giving (digitsValue 8) (scanSome isOctDigit text)
  | otherwise = Nothing

scanDecimal :: Scanner Number
scanDecimal text = do
  (whole, afterWhole) <- scanSome isDigit text
  let (fraction, afterFraction) = case afterWhole of
        '.' : more | Just found <- scanSome isDigit more -> found
        _ -> ([], afterWhole)
      scaled power = Scaled (digitsValue 10 (whole ++ fraction)) (power - toInteger (length fraction))
  Just $ case scanExponent afterFraction of
    Just (power, rest) -> (scaled power, rest)
    Nothing -> (if null fraction then Whole (digitsValue 10 whole) else scaled 0, afterFraction)

scanExponent :: Scanner Integer
scanExponent (marker : text) | marker == 'e' || marker == 'E' = case text of
  '-' : digits -> giving negate (scanNatural digits)
  '+' : digits -> scanNatural digits
  digits -> scanNatural digits
scanExponent _ = Nothing

scanNatural :: Scanner Integer
scanNatural = giving (digitsValue 10) . scanSome isDigit

digitsValue :: Int -> String -> Integer
digitsValue base digits
  | base == 10 && length digits > 18 = integerFromDecimal (packString digits)
  | otherwise = foldl' (\total c -> total * toInteger base + toInteger (digitValue c)) 0 digits

numberToRational :: Number -> Rational
numberToRational (Whole n) = fromInteger n
numberToRational (Scaled digits power) = fromInteger digits * 10 ^^ power

-- Characters and strings

scanCharLiteral :: Scanner Char
scanCharLiteral ('\'' : text@(first : _)) | first /= '\'', Just (c, '\'' : rest) <- scanChar text = Just (c, rest)
scanCharLiteral _ = Nothing

scanStringLiteral :: Scanner String
scanStringLiteral ('"' : body) = go [] body
  where
    go taken ('"' : rest) = Just (reverse taken, rest)
    go taken ('\\' : '&' : rest) = go taken rest
    go taken ('\\' : gap : rest) | isSpace gap, '\\' : more <- dropWhile isSpace rest = go taken more
    go taken text = scanChar text >>= \(c, rest) -> go (c : taken) rest
scanStringLiteral _ = Nothing

-- | A plain character or an escape.
scanChar :: Scanner Char
scanChar [] = Nothing
scanChar ('\\' : text) = scanEscape text
scanChar (c : rest) = Just (c, rest)

scanEscape :: Scanner Char
scanEscape [] = Nothing
scanEscape ('^' : c : rest) | between '@' '_' c = Just (unsafeChr (ord c - ord '@'), rest)
scanEscape text@(c : rest)
  | c `elem` "\\\"'" = Just (c, rest)
  | Just control <- lookup c (zip controlLetters ['\a' ..]) = Just (control, rest)
  | Just (code, more) <- scanNatural text <|> scanWithBase c rest =
      if code <= 0x10FFFF then Just (unsafeChr (fromInteger code), more) else Nothing
  | otherwise = foldr ((<|>) . named) Nothing (("DEL", '\DEL') : zip controlNames ['\0' ..])
  where
    -- SOH comes before SO, so the longer name wins.
    named (name, control) = case splitAt (length name) text of
      (front, more) -> if front == name then Just (control, more) else Nothing
