-- | Reading values, and the combinators for writing instances of Read.
module Text.Read
  ( Read (..), ReadS, reads, read, readParen, lex, readMaybe, readEither, ReadPrec, Prec, minPrec, prec, step, reset,
    get, look, (+++), (<++), pfail, choice, readPrec_to_S, readS_to_Prec, Lexeme (..), lexP, parens, readListDefault,
    readListPrecDefault
  ) where

import Cem.Monad (Alternative (..))
import Cem.Lex
import Cem.Read

infixr 5 +++, <++

type Prec = Int

deriving instance Show Lexeme
deriving instance Show Number

readMaybe :: Read a => String -> Maybe a
readMaybe = either (const Nothing) Just . readEither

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

readS_to_Prec :: (Int -> ReadS a) -> ReadPrec a
readS_to_Prec = ReadPrec

lexP :: ReadPrec Lexeme
lexP = token scanLexeme

readListDefault :: Read a => ReadS [a]
readListDefault = readPrec_to_S readListPrec minPrec
