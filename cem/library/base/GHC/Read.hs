-- | The pieces of which instances of Read are made.
module GHC.Read
  ( Read (..), ReadS, readParen, lex, lexP, expectP, paren, parens, list, choose, readListDefault, readListPrecDefault,
    readField, readSymField, lexDigits, lexLitChar, readLitChar
  ) where

import Cem.Lifted.Read (expectP)
import Cem.Read (bracketed, readListOf)
import Data.Char (lexLitChar, readLitChar)
import Numeric (lexDigits)
import Text.Read

paren :: ReadPrec a -> ReadPrec a
paren = bracketed

list :: ReadPrec a -> ReadPrec [a]
list = readListOf

-- | Goes on with the parser that stands beside the next name.
choose :: [(String, ReadPrec a)] -> ReadPrec a
choose options = lexP >>= \found -> choice [parser | (name, parser) <- options, found `elem` [Ident name, Symbol name]]

readField, readSymField :: String -> ReadPrec a -> ReadPrec a
readField name value = mapM_ expectP [Ident name, Punc "="] *> value
readSymField name value = mapM_ expectP [Punc "(", Symbol name, Punc ")", Punc "="] *> value
