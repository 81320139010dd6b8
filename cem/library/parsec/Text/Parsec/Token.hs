-- | The tokens of a programming language, from a description of it. Each takes the white space after it.
module Text.Parsec.Token
  ( LanguageDef, GenLanguageDef (..), TokenParser, GenTokenParser (..), makeTokenParser
  ) where

import qualified Cem.Parsec.Literal as Literal
import Control.Monad (void, when)
import Data.Char (isAlpha, isSpace, toLower, toUpper)
import Data.Functor.Identity
import Text.Parsec.Char
import Text.Parsec.Combinator
import Text.Parsec.Prim

type LanguageDef u = GenLanguageDef String u Identity

data GenLanguageDef s u m = LanguageDef
  { commentStart, commentEnd, commentLine :: String,
    nestedComments :: Bool,
    identStart, identLetter, opStart, opLetter :: ParsecT s u m Char,
    reservedNames, reservedOpNames :: [String],
    caseSensitive :: Bool
  }

type TokenParser u = GenTokenParser String u Identity

data GenTokenParser s u m = TokenParser
  { identifier :: ParsecT s u m String,
    reserved :: String -> ParsecT s u m (),
    operator :: ParsecT s u m String,
    reservedOp :: String -> ParsecT s u m (),
    charLiteral :: ParsecT s u m Char,
    stringLiteral :: ParsecT s u m String,
    natural, integer :: ParsecT s u m Integer,
    float :: ParsecT s u m Double,
    naturalOrFloat :: ParsecT s u m (Either Integer Double),
    decimal, hexadecimal, octal :: ParsecT s u m Integer,
    symbol :: String -> ParsecT s u m String,
    lexeme :: forall a. ParsecT s u m a -> ParsecT s u m a,
    whiteSpace :: ParsecT s u m (),
    parens, braces, angles, brackets, squares :: forall a. ParsecT s u m a -> ParsecT s u m a,
    semi, comma, colon, dot :: ParsecT s u m String,
    semiSep, semiSep1, commaSep, commaSep1 :: forall a. ParsecT s u m a -> ParsecT s u m [a]
  }

makeTokenParser :: forall s m u. Stream s m Char => GenLanguageDef s u m -> GenTokenParser s u m
makeTokenParser language = TokenParser
  { identifier = spaced (unreserved "identifier" "word" isReservedName (identStart language) (identLetter language)),
    reserved = \name -> spaced (keyword (spelling language name) (identLetter language) name),
    operator = spaced (unreserved "operator" "operator" isReservedOperator (opStart language) (opLetter language)),
    reservedOp = \name -> spaced (keyword (string name) (opLetter language) name),
    charLiteral = label (spaced Literal.character) "character",
    stringLiteral = label (spaced Literal.quoted) "literal string",
    natural = label (spaced Literal.natural) "natural",
    integer = label (spaced (spaced Literal.sign <*> Literal.natural)) "integer",
    float = label (spaced Literal.float) "float",
    naturalOrFloat = label (spaced Literal.naturalOrFloat) "number",
    decimal = Literal.decimal, hexadecimal = Literal.hexadecimal, octal = Literal.octal,
    symbol = mark, lexeme = spaced, whiteSpace = blank,
    parens = within "(" ")", braces = within "{" "}", angles = within "<" ">",
    brackets = within "[" "]", squares = within "[" "]",
    semi = mark ";", comma = mark ",", colon = mark ":", dot = mark ".",
    semiSep = (`sepBy` mark ";"), semiSep1 = (`sepBy1` mark ";"),
    commaSep = (`sepBy` mark ","), commaSep1 = (`sepBy1` mark ",")
  }
  where
    blank = spaceAndComments language
    spaced :: ParsecT s u m a -> ParsecT s u m a
    spaced = (<* blank)
    mark = spaced . string
    within :: String -> String -> ParsecT s u m a -> ParsecT s u m a
    within open close = between (mark open) (mark close)
    folded = if caseSensitive language then id else map toLower
    isReservedName name = folded name `elem` map folded (reservedNames language)
    isReservedOperator = (`elem` reservedOpNames language)

-- | Given what it is called, and what a reserved one is called.
unreserved ::
  Stream s m Char =>
  String -> String -> (String -> Bool) -> ParsecT s u m Char -> ParsecT s u m Char -> ParsecT s u m String
unreserved kind reservedKind isReserved first further = try $ do
  name <- label ((:) <$> first <*> many further) kind
  name <$ when (isReserved name) (unexpected ("reserved " ++ reservedKind ++ " " ++ show name))

keyword :: Stream s m Char => ParsecT s u m a -> ParsecT s u m Char -> String -> ParsecT s u m ()
keyword spelled further name = try (spelled *> label (notFollowedBy further) ("end of " ++ show name))

spelling :: Stream s m Char => GenLanguageDef s u m -> String -> ParsecT s u m ()
spelling language name
  | caseSensitive language = void (string name)
  | otherwise = mapM_ (\c -> label (if isAlpha c then oneOf [toLower c, toUpper c] else char c) (show name)) name

spaceAndComments :: Stream s m Char => GenLanguageDef s u m -> ParsecT s u m ()
spaceAndComments LanguageDef {commentStart = open, commentEnd = close, commentLine, nestedComments} =
  skipMany (label (choice (skipMany1 (satisfy isSpace) : [line | commentLine /= ""] ++ [block | open /= ""])) "")
  where
    line = try (string commentLine) *> skipMany (satisfy (/= '\n'))
    block = try (string open) *> inside
    inside = label (void (try (string close)) <|> choice ([block | nestedComments] ++ [void anyChar]) *> inside) ending
    ending = "end of comment"
