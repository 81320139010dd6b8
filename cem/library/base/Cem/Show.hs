-- | Values as text.
module Cem.Show where

import Cem.Base
import Cem.Char
import Cem.Integer
import Cem.List
import Cem.Text
import Prelude ()

type ShowS = String -> String

class Show a where
  {-# MINIMAL showsPrec | show #-}
  showsPrec :: Int -> a -> ShowS
  show :: a -> String
  showList :: [a] -> ShowS
  showsPrec _ x rest = show x ++ rest
  show x = showsPrec 0 x ""
  showList = showSequence '[' ']' shows

shows :: Show a => a -> ShowS
shows = showsPrec 0

showChar :: Char -> ShowS
showChar = (:)

showString :: String -> ShowS
showString = (++)

showParen :: Bool -> ShowS -> ShowS
showParen needed inner rest = if needed then '(' : inner (')' : rest) else inner rest

-- | Between brackets, with commas.
showSequence :: Char -> Char -> (a -> ShowS) -> [a] -> ShowS
showSequence open close showItem items rest = case items of
  [] -> open : close : rest
  x : xs -> open : showItem x (go xs)
  where
    go [] = close : rest
    go (x : xs) = ',' : showItem x (go xs)

instance Show () where
  showsPrec _ () = showString "()"

instance Show a => Show [a] where
  showsPrec _ = showList

-- Numbers

instance Show Int where
  showsPrec = showsInt

showsInt :: Int -> Int -> ShowS
showsInt outer n rest
  | n >= 0 = showsUnsigned n rest
  | outer > 6 = '(' : '-' : showsUnsigned (negate n) (')' : rest)
  | otherwise = '-' : showsUnsigned (negate n) rest

-- | Without a sign even the negation of minBound is right.
showsUnsigned :: Int -> ShowS
showsUnsigned n rest = if higher == 0 then digit : rest else showsUnsigned higher (digit : rest)
  where
    !higher = primWordQuot n 10
    !digit = unsafeChr (ord '0' + n - 10 * higher)

instance Show Integer where
  showsPrec outer n rest
    | primIsScalar n = showsInt outer (primAsScalar n) rest
    | otherwise = showParen (outer > 6 && n < 0) (unpackOnto (integerToDecimal n)) rest

intToDigit :: Int -> Char
intToDigit n
  | primWordLess n 10 = unsafeChr (ord '0' + n)
  | primWordLess n 16 = unsafeChr (ord 'a' + n - 10)
  | otherwise = error ("Char.intToDigit: not a digit " ++ show n)

-- Characters

instance Show Char where
  showsPrec _ '\'' rest = "'\\''" ++ rest
  showsPrec _ c rest = '\'' : showLitChar c ('\'' : rest)
  showList text rest = '"' : go text
    where
      go [] = '"' : rest
      go ('"' : cs) = '\\' : '"' : go cs
      go (c : cs) = showLitChar c (go cs)

showLitChar :: Char -> ShowS
showLitChar c rest
  | c == '\\' = '\\' : '\\' : rest
  | between ' ' '~' c = c : rest
  | otherwise = '\\' : escape
  where
    escape
      | c > '\DEL' = showsUnsigned (ord c) (apartFrom isDigit)
      | c == '\DEL' = "DEL" ++ rest
      | c == '\SO' = "SO" ++ apartFrom (== 'H')
      | between '\a' '\r' c = controlLetters !! (ord c - ord '\a') : rest
      | otherwise = controlNames !! ord c ++ rest
    -- The next character must not be read as part of the escape.
    apartFrom continues = case rest of
      next : _ | continues next -> '\\' : '&' : rest
      _ -> rest

{-# NOINLINE raiseBadCodePoint #-}
raiseBadCodePoint :: Int -> a
raiseBadCodePoint code = error ("Prelude.chr: bad argument: " ++ showsPrec 9 code "")
