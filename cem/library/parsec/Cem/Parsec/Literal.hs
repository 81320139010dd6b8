-- | Haskell's literals, for Text.Parsec.Token.
module Cem.Parsec.Literal (decimal, hexadecimal, octal, natural, float, naturalOrFloat, sign, character, quoted) where

import Cem.Char (controlLetters, controlNames, digitValue)
import Data.List (foldl')
import Data.Maybe (catMaybes)
import Text.Parsec.Char
import Text.Parsec.Combinator
import Text.Parsec.Prim

-- Numbers

decimal, hexadecimal, octal, natural, afterZero :: Stream s m Char => ParsecT s u m Integer
decimal = inBase 10 digit
hexadecimal = oneOf "xX" *> inBase 16 hexDigit
octal = oneOf "oO" *> inBase 8 octDigit
natural = label (char '0' *> option 0 (afterZero <|> decimal)) "" <|> decimal
afterZero = hexadecimal <|> octal

inBase :: Stream s m Char => Integer -> ParsecT s u m Char -> ParsecT s u m Integer
inBase base figure = foldl' (\total c -> base * total + toInteger (digitValue c)) 0 <$> many1 figure

sign :: (Stream s m Char, Num a) => ParsecT s u m (a -> a)
sign = option id (negate <$ char '-' <|> id <$ char '+')

float :: Stream s m Char => ParsecT s u m Double
float = decimal >>= fractional

naturalOrFloat :: Stream s m Char => ParsecT s u m (Either Integer Double)
naturalOrFloat = char '0' *> (Left <$> afterZero <|> unmarked <|> ending 0) <|> unmarked
  where
    unmarked = decimal >>= ending
    ending whole = option (Left whole) (Right <$> fractional whole)

-- | A fraction, an exponent or both, after the whole part.
fractional :: Stream s m Char => Integer -> ParsecT s u m Double
fractional whole = read . shows whole <$> ((++) <$> fraction <*> option "" power <|> power)
  where
    fraction = label ((:) <$> char '.' <*> label (many1 digit) "fraction") "fraction"
    power = label (oneOf "eE" *> (('e' :) . show <$> (label sign "" <*> label decimal "exponent"))) "exponent"

-- Characters and strings

character :: Stream s m Char => ParsecT s u m Char
character = char '\'' *> label (plain '\'' <|> char '\\' *> escape) "literal character" <* closing '\'' "character"

quoted :: Stream s m Char => ParsecT s u m String
quoted = catMaybes <$> (char '"' *> many (label piece "string character") <* closing '"' "string")
  where
    piece = Just <$> plain '"' <|> char '\\' *> (Nothing <$ (gap <|> char '&') <|> Just <$> escape)
    gap = many1 space *> closing '\\' "string gap"

plain :: Stream s m Char => Char -> ParsecT s u m Char
plain quote = satisfy (\c -> c > '\SUB' && c `notElem` [quote, '\\'])

closing :: Stream s m Char => Char -> String -> ParsecT s u m Char
closing mark what = label (char mark) ("end of " ++ what)

escape :: Stream s m Char => ParsecT s u m Char
escape = label (choice (lettered ++ [numbered] ++ named ++ [control])) "escape code"
  where
    lettered = [meant <$ char mark | (mark, meant) <- zip controlLetters ['\a' ..] ++ map (\c -> (c, c)) "\\\"'"]
    -- SOH comes before SO, so the longer name wins.
    named = [meant <$ try (string name) | (name, meant) <- ("DEL", '\DEL') : zip controlNames ['\0' ..]]
    control = char '^' *> (toEnum . subtract (fromEnum '@') . fromEnum <$> upper)
    numbered = do
      code <- decimal <|> char 'o' *> inBase 8 octDigit <|> char 'x' *> inBase 16 hexDigit
      if code <= 0x10FFFF then pure (toEnum (fromInteger code)) else fail "invalid escape sequence"
