-- | Numbers from the start of a packed text.
module Data.Text.Read (Reader, decimal, hexadecimal, signed, rational, double) where

import Cem.Char (digitValue)
import Data.Bifunctor (first)
import Data.Char (isDigit, isHexDigit)
import Data.Either (fromRight)
import Data.Text (Text)
import qualified Data.Text as Text

type Reader a = Text -> Either String (a, Text)

decimal, hexadecimal :: Integral a => Reader a
decimal = digits 10 isDigit "input does not start with a digit"
hexadecimal text = digits 16 isHexDigit "input does not start with a hexadecimal digit" unmarked
  where
    unmarked = if Text.unpack (Text.take 2 text) `elem` ["0x", "0X"] then Text.drop 2 text else text

digits :: Num a => a -> (Char -> Bool) -> String -> Reader a
digits base isValid complaint text
  | Text.null found = Left complaint
  | otherwise = Right (Text.foldl' (\total c -> total * base + fromIntegral (digitValue c)) 0 found, rest)
  where
    (found, rest) = Text.span isValid text

signed :: Num a => Reader a -> Reader a
signed magnitude text = case Text.uncons text of
  Just ('-', rest) -> first negate <$> magnitude rest
  Just ('+', rest) -> magnitude rest
  _ -> magnitude text

rational :: Fractional a => Reader a
rational = signed $ \text -> do
  (whole, afterWhole) <- decimal text
  let (fraction, afterFraction) = after "." decimal afterWhole
      places = max 0 (Text.length afterWhole - Text.length afterFraction - 1)
      (power, rest) = after "eE" (signed decimal) afterFraction
  pure (fromRational (fromInteger (whole * 10 ^ places + fraction) * 10 ^^ (power - places)), rest)

double :: Reader Double
double = rational

-- | The number after one of some marks; or else 0, and nothing is taken.
after :: Num a => String -> Reader a -> Text -> (a, Text)
after marks number text = case Text.uncons text of
  Just (mark, rest) | mark `elem` marks -> fromRight (0, text) (number rest)
  _ -> (0, text)
