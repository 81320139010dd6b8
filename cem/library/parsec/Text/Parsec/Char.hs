-- | Parsers of characters.
module Text.Parsec.Char where

import Control.Monad (mfilter)
import Data.Char
import Text.Parsec.Pos
import Text.Parsec.Prim

satisfy :: Stream s m Char => (Char -> Bool) -> ParsecT s u m Char
satisfy test = tokenPrim (show . (: "")) (\place -> const . updatePosChar place) (mfilter test . Just)

char :: Stream s m Char => Char -> ParsecT s u m Char
char wanted = satisfy (wanted ==) `label` show [wanted]

string :: Stream s m Char => String -> ParsecT s u m String
string = tokens show updatePosString

oneOf, noneOf :: Stream s m Char => String -> ParsecT s u m Char
oneOf = satisfy . flip elem
noneOf = satisfy . flip notElem

anyChar, letter, upper, lower, alphaNum, digit, octDigit, hexDigit :: Stream s m Char => ParsecT s u m Char
anyChar = satisfy (const True)
letter = label (satisfy isAlpha) "letter"
upper = label (satisfy isUpper) "uppercase letter"
lower = label (satisfy isLower) "lowercase letter"
alphaNum = label (satisfy isAlphaNum) "letter or digit"
digit = label (satisfy isDigit) "digit"
octDigit = label (satisfy isOctDigit) "octal digit"
hexDigit = label (satisfy isHexDigit) "hexadecimal digit"

space, tab, newline, crlf, endOfLine :: Stream s m Char => ParsecT s u m Char
space = label (satisfy isSpace) "space"
tab = label (char '\t') "tab"
newline = label (char '\n') "lf new-line"
crlf = label (char '\r' >> char '\n') "crlf new-line"
endOfLine = label (newline <|> crlf) "new-line"

spaces :: Stream s m Char => ParsecT s u m ()
spaces = label (skipMany space) "white space"
