-- | Descriptions of languages to start from, for Text.Parsec.Token.
module Text.Parsec.Language (emptyDef, haskellStyle, javaStyle, haskellDef, haskell, LanguageDef, GenLanguageDef) where

import Text.Parsec.Char
import Text.Parsec.Prim
import Text.Parsec.Token

emptyDef, haskellStyle, javaStyle, haskellDef :: LanguageDef u
emptyDef = LanguageDef "" "" "" True (letter <|> char '_') (alphaNum <|> oneOf "_'") symbolic symbolic [] [] True
  where
    symbolic = oneOf "!#$%&*+-./:<=>?@\\^|~"
haskellStyle = emptyDef {commentStart = "{-", commentEnd = "-}", commentLine = "--", identStart = letter}
javaStyle = haskellStyle {commentStart = "/*", commentEnd = "*/", commentLine = "//", caseSensitive = False}
haskellDef = haskellStyle
  { identLetter = identLetter haskellStyle <|> char '#',
    reservedOpNames = words ".. :: = \\ | <- -> @ ~ =>",
    reservedNames = words
      "_ccall_ _casm_ case class data default deriving do else export forall foreign if import in infix infixl infixr \
      \instance let module newtype of primitive then type where"
  }

haskell :: TokenParser u
haskell = makeTokenParser haskellDef
