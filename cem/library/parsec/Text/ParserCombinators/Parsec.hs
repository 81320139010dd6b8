-- | The older interface to Text.Parsec, for lists of tokens and no monad below.
module Text.ParserCombinators.Parsec (module Exported, CharParser, pzero) where

import Text.Parsec as Exported hiding
  ( Parsec, ParsecT, Stream (..), crlf, endOfLine, manyAccum, modifyState, parserFail, parserPlus, parserZero, putState,
    runP, runPT, runParserT, updateParserState
  )
import qualified Text.Parsec
import Text.Parsec.String as Exported

type CharParser u = GenParser Char u

pzero :: GenParser t u a
pzero = Text.Parsec.parserZero
