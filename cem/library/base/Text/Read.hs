-- | Reading values, and the combinators for writing instances of Read.
module Text.Read
  ( Read (..), ReadS, reads, read, readParen, lex, readMaybe, readEither, Lexeme (..), lexP, parens, readListDefault,
    readListPrecDefault, module Text.ParserCombinators.ReadPrec
  ) where

import Cem.Lex
import Cem.Read
import Text.ParserCombinators.ReadPrec

deriving instance Show Lexeme
deriving instance Show Number

instance Read Lexeme where
  readPrec = lexP

readMaybe :: Read a => String -> Maybe a
readMaybe = either (const Nothing) Just . readEither

lexP :: ReadPrec Lexeme
lexP = token scanLexeme

readListDefault :: Read a => ReadS [a]
readListDefault = readPrec_to_S readListPrec minPrec
