-- | Formatting in the manner of C. The type of the result decides how many arguments 'printf' takes, and whether it
-- prints or gives a string.
module Text.Printf (printf, hPrintf, PrintfType, HPrintfType, PrintfArg (..), module Format) where

import Cem.Format (integerSizes)
import Cem.Format as Format hiding (integerSizes)
import Data.Char (digitToInt, isDigit)
import Data.Int
import Data.Word
import Numeric.Natural
import System.IO

printf :: PrintfType r => String -> r
printf format = collect format []

hPrintf :: HPrintfType r => Handle -> String -> r
hPrintf handle format = collectFor handle format []

-- Collecting the arguments, the last one first

data Argument = Argument ModifierParser FieldFormatter

argument :: PrintfArg a => a -> Argument
argument x = Argument (parseFormat x) (formatArg x)

class PrintfType r where
  collect :: String -> [Argument] -> r

class HPrintfType r where
  collectFor :: Handle -> String -> [Argument] -> r

-- | Makes the result of an action (), where an instance for IO () alone would leave it ambiguous.
class Unit unit a | unit -> a where
  fromUnit :: unit -> a

instance Unit () () where
  fromUnit = id

instance IsChar c => PrintfType [c] where
  collect format arguments = map fromChar (render format (reverse arguments))

instance Unit () a => PrintfType (IO a) where
  collect = collectFor stdout

instance (PrintfArg a, PrintfType r) => PrintfType (a -> r) where
  collect format arguments x = collect format (argument x : arguments)

instance Unit () a => HPrintfType (IO a) where
  collectFor handle format arguments = fromUnit <$> hPutStr handle (render format (reverse arguments))

instance (PrintfArg a, HPrintfType r) => HPrintfType (a -> r) where
  collectFor handle format arguments x = collectFor handle format (argument x : arguments)

-- Reading the format: field = '%' flag* [number] ['.' [number]] modifiers letter, where a number is digits or '*'

render :: String -> [Argument] -> String
render "" arguments = if null arguments then "" else errorShortFormat
render ('%' : '%' : rest) arguments = '%' : render rest arguments
render ('%' : rest) arguments = renderField rest arguments
render (c : rest) arguments = c : render rest arguments

renderField :: String -> [Argument] -> String
renderField text arguments = case remaining of
  [] -> errorMissingArgument
  Argument parse format : others -> case parse afterPrecision of
    FormatParse modifiers letter rest -> format (field modifiers letter) (render rest others)
  where
    field = FieldFormat (abs <$> width) precision adjustment sign ('#' `elem` flags)
    (flags, afterFlags) = span (`elem` "-+ 0#") text
    (width, afterWidth, afterStar) = number afterFlags arguments
    (precision, afterPrecision, remaining) = case afterWidth of
      '.' : digits | (count, rest, others) <- number digits afterStar -> (Just (sum count), rest, others)
      _ -> (Nothing, afterWidth, afterStar)
    adjustment
      | '-' `elem` flags || any (< 0) width = Just LeftAdjust
      | otherwise = if '0' `elem` flags then Just ZeroPad else Nothing
    sign
      | '+' `elem` flags = Just SignPlus
      | otherwise = if ' ' `elem` flags then Just SignSpace else Nothing

-- | A star takes its number from the next argument.
number :: String -> [Argument] -> (Maybe Int, String, [Argument])
number ('*' : _) [] = errorMissingArgument
number ('*' : rest) (Argument _ format : others) =
  (Just (read (format (FieldFormat Nothing Nothing Nothing Nothing False "" 'd') "")), rest, others)
number text arguments = case span isDigit text of
  ("", _) -> (Nothing, text, arguments)
  (digits, rest) -> (Just (foldl (\total digit -> 10 * total + digitToInt digit) 0 digits), rest, arguments)

-- What can be formatted

class PrintfArg a where
  formatArg :: a -> FieldFormatter
  parseFormat :: a -> ModifierParser
  parseFormat _ "" = errorShortFormat
  parseFormat _ (letter : rest) = FormatParse "" letter rest

instance IsChar c => PrintfArg [c] where formatArg = formatString
instance PrintfArg Double where formatArg = formatRealFloat
instance PrintfArg Float where formatArg = formatRealFloat

instance PrintfArg Char where formatArg = formatChar; parseFormat _ = parseIntegerFormat
instance PrintfArg Integer where formatArg = formatInteger; parseFormat _ = parseIntegerFormat
instance PrintfArg Natural where formatArg = formatInteger . toInteger; parseFormat _ = parseIntegerFormat
instance PrintfArg Int where formatArg = formatInt; parseFormat _ = parseIntegerFormat
instance PrintfArg Int8 where formatArg = formatInt; parseFormat _ = parseIntegerFormat
instance PrintfArg Int16 where formatArg = formatInt; parseFormat _ = parseIntegerFormat
instance PrintfArg Int32 where formatArg = formatInt; parseFormat _ = parseIntegerFormat
instance PrintfArg Int64 where formatArg = formatInt; parseFormat _ = parseIntegerFormat
instance PrintfArg Word where formatArg = formatInt; parseFormat _ = parseIntegerFormat
instance PrintfArg Word8 where formatArg = formatInt; parseFormat _ = parseIntegerFormat
instance PrintfArg Word16 where formatArg = formatInt; parseFormat _ = parseIntegerFormat
instance PrintfArg Word32 where formatArg = formatInt; parseFormat _ = parseIntegerFormat
instance PrintfArg Word64 where formatArg = formatInt; parseFormat _ = parseIntegerFormat

parseIntegerFormat :: ModifierParser
parseIntegerFormat text = case [size | (size, _) <- integerSizes, take (length size) text == size] of
  size : _ -> withModifiers size
  [] -> withModifiers ""
  where
    withModifiers size = (parseFormat "" (drop (length size) text)) {fpModifiers = size}
