-- | Hughes and Peyton Jones's combinators for text that is laid out to fit a page.
module Text.PrettyPrint.HughesPJ
  ( module Text.PrettyPrint.HughesPJ, Doc, Mode (..), Style (..), TextDetails (..), fullRender, style
  ) where

import Cem.Pretty
import Prelude hiding ((<>))

infixl 6 <>, <+>
infixl 5 $$, $+$

-- Text

empty :: Doc
empty = Empty

isEmpty :: Doc -> Bool
isEmpty Empty = True
isEmpty _ = False

char :: Char -> Doc
char = Doc 0 . Text 1 . Chr

text, ptext, zeroWidthText :: String -> Doc
text string = sizedText (length string) string
ptext string = Doc 0 (Text (length string) (PStr string))
zeroWidthText = sizedText 0

sizedText :: Int -> String -> Doc
sizedText width = Doc 0 . Text width . Str

int :: Int -> Doc
int = text . show

integer :: Integer -> Doc
integer = text . show

float :: Float -> Doc
float = text . show

double :: Double -> Doc
double = text . show

rational :: Rational -> Doc
rational = text . show

semi, comma, colon, space, equals, lparen, rparen, lbrack, rbrack, lbrace, rbrace :: Doc
semi = char ';'
comma = char ','
colon = char ':'
space = char ' '
equals = char '='
lparen = char '('
rparen = char ')'
lbrack = char '['
rbrack = char ']'
lbrace = char '{'
rbrace = char '}'

-- Wrapping

parens, brackets, braces, quotes, doubleQuotes :: Doc -> Doc
parens inner = hcat [lparen, inner, rparen]
brackets inner = hcat [lbrack, inner, rbrack]
braces inner = hcat [lbrace, inner, rbrace]
quotes inner = hcat [char '\'', inner, char '\'']
doubleQuotes inner = hcat [char '"', inner, char '"']

maybeParens, maybeBrackets, maybeBraces, maybeQuotes, maybeDoubleQuotes :: Bool -> Doc -> Doc
maybeParens wanted = if wanted then parens else id
maybeBrackets wanted = if wanted then brackets else id
maybeBraces wanted = if wanted then braces else id
maybeQuotes wanted = if wanted then quotes else id
maybeDoubleQuotes wanted = if wanted then doubleQuotes else id

-- Joining

(<>), (<+>), ($$), ($+$) :: Doc -> Doc -> Doc
(<>) = beside Touching
(<+>) = beside Spaced
($$) = above MayOverlap
($+$) = above NoOverlap

hcat, hsep, vcat, cat, sep, fcat, fsep :: [Doc] -> Doc
hcat = foldr (<>) empty
hsep = foldr (<+>) empty
vcat = foldr ($$) empty
cat = choosing (Alike Touching)
sep = choosing (Alike Spaced)
fcat = choosing (Filled Touching)
fsep = choosing (Filled Spaced)

nest :: Int -> Doc -> Doc
nest _ Empty = Empty
nest further (Doc indent body) = Doc (indent + further) body

hang :: Doc -> Int -> Doc -> Doc
hang heading indent body = sep [heading, nest indent body]

-- | Puts a mark after each document but the last.
punctuate :: Doc -> [Doc] -> [Doc]
punctuate mark (first : rest@(_ : _)) = (first <> mark) : punctuate mark rest
punctuate _ short = short

-- | A document is always in the form that this asks for.
reduceDoc :: Doc -> Doc
reduceDoc = id

-- Rendering

render :: Doc -> String
render = show

renderStyle :: Style -> Doc -> String
renderStyle chosen = renderOnto chosen ""
