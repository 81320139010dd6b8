-- | Parsers that know the precedence of their context, from which instances of Read are made.
module Text.ParserCombinators.ReadPrec
  ( ReadPrec, Prec, minPrec, lift, prec, step, reset, get, look, (+++), (<++), pfail, choice, readPrec_to_P,
    readP_to_Prec, readPrec_to_S, readS_to_Prec
  ) where

import Cem.Monad (Alternative (..))
import Cem.Read
import Text.ParserCombinators.ReadP (ReadP, readP_to_S, readS_to_P)

infixr 5 +++, <++

type Prec = Int

minPrec :: Prec
minPrec = 0

get :: ReadPrec Char
get = ReadPrec (\_ text -> [(c, rest) | c : rest <- [text]])

look :: ReadPrec String
look = ReadPrec (\_ text -> [(text, text)])

pfail :: ReadPrec a
pfail = empty

-- | Both alternatives, or the second only if the first fails.
(+++), (<++) :: ReadPrec a -> ReadPrec a -> ReadPrec a
(+++) = (<|>)
ReadPrec first <++ ReadPrec second = ReadPrec $ \outer text -> case first outer text of
  [] -> second outer text
  results -> results

choice :: [ReadPrec a] -> ReadPrec a
choice = foldr (+++) pfail

-- To and from the other kinds of parser

lift :: ReadP a -> ReadPrec a
lift = readP_to_Prec . const

readP_to_Prec :: (Int -> ReadP a) -> ReadPrec a
readP_to_Prec parser = ReadPrec (readP_to_S . parser)

readPrec_to_P :: ReadPrec a -> Int -> ReadP a
readPrec_to_P parser = readS_to_P . readPrec_to_S parser

readS_to_Prec :: (Int -> ReadS a) -> ReadPrec a
readS_to_Prec = ReadPrec
