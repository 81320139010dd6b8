-- | What went wrong in a parse, and its text.
module Text.Parsec.Error
  ( Message (..), messageString, ParseError, errorPos, errorMessages, errorIsUnknown, showErrorMessages,
    newErrorMessage, newErrorUnknown, addErrorMessage, setErrorPos, setErrorMessage, mergeError
  ) where

import Data.Function (on)
import Data.List (intercalate, nub, sort)
import Text.Parsec.Pos

-- | The first is a token that no parser took. Messages are compared by their kind alone.
data Message = SysUnExpect !String | UnExpect !String | Expect !String | Message !String

instance Enum Message where
  fromEnum = \case
    SysUnExpect _ -> 0
    UnExpect _ -> 1
    Expect _ -> 2
    Message _ -> 3
  toEnum _ = error "toEnum is undefined for Message"

instance Eq Message where
  (==) = (==) `on` fromEnum

instance Ord Message where
  compare = compare `on` fromEnum

messageString :: Message -> String
messageString = \case
  SysUnExpect text -> text
  UnExpect text -> text
  Expect text -> text
  Message text -> text

data ParseError = ParseError {errorPos :: !SourcePos, gathered :: [Message]}

instance Eq ParseError where
  (==) = (==) `on` \problem -> (errorPos problem, map messageString (errorMessages problem))

instance Show ParseError where
  show problem = shows (errorPos problem) (':' : inEnglish (errorMessages problem))
    where
      inEnglish = showErrorMessages "or" "unknown parse error" "expecting" "unexpected" "end of input"

errorMessages :: ParseError -> [Message]
errorMessages = sort . gathered

errorIsUnknown :: ParseError -> Bool
errorIsUnknown = null . gathered

newErrorUnknown :: SourcePos -> ParseError
newErrorUnknown place = ParseError place []

newErrorMessage :: Message -> SourcePos -> ParseError
newErrorMessage message = addErrorMessage message . newErrorUnknown

setErrorPos :: SourcePos -> ParseError -> ParseError
setErrorPos place problem = problem {errorPos = place}

-- | Setting one drops the others of its kind.
addErrorMessage, setErrorMessage :: Message -> ParseError -> ParseError
addErrorMessage message problem = problem {gathered = message : gathered problem}
setErrorMessage message problem = addErrorMessage message problem {gathered = filter (/= message) (gathered problem)}

-- | The one that says something, or else the one that got further, or else both.
mergeError :: ParseError -> ParseError -> ParseError
mergeError a b = case (compare `on` \problem -> (not (errorIsUnknown problem), errorPos problem)) a b of
  GT -> a
  LT -> b
  EQ -> a {gathered = gathered a ++ gathered b}

-- | Given the words for "or", "unknown parse error", "expecting", "unexpected" and "end of input".
showErrorMessages :: String -> String -> String -> String -> String -> [Message] -> String
showErrorMessages _ unknown _ _ _ [] = unknown
showErrorMessages orWord _ expecting unexpected end messages =
  concatMap ('\n' :) (distinct [found, listed expecting [text | Expect text <- messages], listed "" others])
  where
    others = [text | Message text <- messages]
    found = case ([text | UnExpect text <- messages], [text | SysUnExpect text <- messages]) of
      ([], token : _) -> listed unexpected [if null token then end else token]
      (named, _) -> listed unexpected named
    listed heading texts = case distinct texts of
      [] -> ""
      items -> unwords ([heading | heading /= ""] ++ alternatives items)
    alternatives [only] = [only]
    alternatives items = [intercalate ", " (init items), orWord, last items]
    distinct = nub . filter (not . null)
