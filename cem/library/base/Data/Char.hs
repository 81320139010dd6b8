-- | Characters: their classes, case and digits.
module Data.Char
  ( Char, GeneralCategory (..), generalCategory, isControl, isSpace, isLower, isUpper, isAlpha, isLetter, isDigit,
    isOctDigit, isHexDigit, isAlphaNum, isPrint, isPunctuation, isSymbol, isSeparator, isMark, isNumber, isAscii,
    isLatin1, isAsciiUpper, isAsciiLower, toUpper, toLower, toTitle, digitToInt, intToDigit, ord, chr, showLitChar,
    lexLitChar, readLitChar
  ) where

import Cem.Base (chr, ord, unsafeChr)
import Cem.Char
import Cem.Foldable (toList)
import Cem.Ix
import Cem.Lex (scanChar, textOf)
import Cem.Show (intToDigit, showLitChar)

data GeneralCategory
  = UppercaseLetter | LowercaseLetter | TitlecaseLetter | ModifierLetter | OtherLetter
  | NonSpacingMark | SpacingCombiningMark | EnclosingMark
  | DecimalNumber | LetterNumber | OtherNumber
  | ConnectorPunctuation | DashPunctuation | OpenPunctuation | ClosePunctuation | InitialQuote | FinalQuote
  | OtherPunctuation
  | MathSymbol | CurrencySymbol | ModifierSymbol | OtherSymbol
  | Space | LineSeparator | ParagraphSeparator
  | Control | Format | Surrogate | PrivateUse | NotAssigned
  deriving (Eq, Ord, Enum, Bounded, Ix, Show, Read)

generalCategory :: Char -> GeneralCategory
generalCategory = toEnum . categoryNumber

within :: GeneralCategory -> GeneralCategory -> Char -> Bool
within low high = inCategories (fromEnum low) (fromEnum high)

isLatin1, isControl, isLower, isUpper, isLetter, isPrint :: Char -> Bool
isLatin1 c = c <= '\xFF'
isControl c = c < ' ' || between '\DEL' '\x9F' c
isLower c = if isAscii c then isAsciiLower c else generalCategory c == LowercaseLetter
isUpper c = if isAscii c then isAsciiUpper c else generalCategory c `elem` [UppercaseLetter, TitlecaseLetter]
isLetter = isAlpha
isPrint c = if isAscii c then between ' ' '~' c else within UppercaseLetter Space c

isMark, isNumber, isPunctuation, isSymbol, isSeparator :: Char -> Bool
isMark = within NonSpacingMark EnclosingMark
isNumber = within DecimalNumber OtherNumber
isPunctuation = within ConnectorPunctuation OtherPunctuation
isSymbol = within MathSymbol OtherSymbol
isSeparator = within Space ParagraphSeparator

foreign import ccall "unicode_upper" wideUpper :: Char -> Char
foreign import ccall "unicode_lower" wideLower :: Char -> Char
foreign import ccall "unicode_title" wideTitle :: Char -> Char

toUpper, toLower, toTitle :: Char -> Char
toUpper c
  | isAsciiLower c = unsafeChr (ord c - 32)
  | otherwise = if isAscii c then c else wideUpper c
toLower c
  | isAsciiUpper c = unsafeChr (ord c + 32)
  | otherwise = if isAscii c then c else wideLower c
toTitle = wideTitle

digitToInt :: Char -> Int
digitToInt c = if isHexDigit c then digitValue c else error ("Char.digitToInt: not a digit " ++ show c)

readLitChar :: ReadS Char
readLitChar text = [(c, dropEmptyEscapes rest) | (c, rest) <- toList (scanChar text)]

lexLitChar :: ReadS String
lexLitChar text = [(escape, dropEmptyEscapes rest) | (escape, rest) <- toList (textOf scanChar text)]

dropEmptyEscapes :: String -> String
dropEmptyEscapes ('\\' : '&' : rest) = dropEmptyEscapes rest
dropEmptyEscapes rest = rest
