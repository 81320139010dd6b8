-- | Places in a parser's input.
module Text.Parsec.Pos
  ( SourceName, Line, Column, SourcePos, sourceName, sourceLine, sourceColumn, newPos, initialPos, incSourceLine,
    incSourceColumn, setSourceName, setSourceLine, setSourceColumn, updatePosChar, updatePosString
  ) where

import Data.List (foldl')

type SourceName = String
type Line = Int
type Column = Int

data SourcePos = SourcePos {sourceName :: SourceName, sourceLine :: !Line, sourceColumn :: !Column}
  deriving (Eq, Ord)

instance Show SourcePos where
  show (SourcePos name line column) =
    concat ['"' : name ++ "\" " | name /= ""] ++ "(line " ++ shows line ", column " ++ shows column ")"

newPos :: SourceName -> Line -> Column -> SourcePos
newPos = SourcePos

initialPos :: SourceName -> SourcePos
initialPos name = SourcePos name 1 1

setSourceName :: SourcePos -> SourceName -> SourcePos
setSourceName place name = place {sourceName = name}

setSourceLine, setSourceColumn, incSourceLine, incSourceColumn :: SourcePos -> Int -> SourcePos
setSourceLine place line = place {sourceLine = line}
setSourceColumn place column = place {sourceColumn = column}
incSourceLine place = setSourceLine place . (sourceLine place +)
incSourceColumn place = setSourceColumn place . (sourceColumn place +)

-- | Tab stops are eight columns apart.
updatePosChar :: SourcePos -> Char -> SourcePos
updatePosChar place '\n' = incSourceLine place 1 `setSourceColumn` 1
updatePosChar place '\t' = setSourceColumn place ((sourceColumn place + 7) `div` 8 * 8 + 1)
updatePosChar place _ = incSourceColumn place 1

updatePosString :: SourcePos -> String -> SourcePos
updatePosString = foldl' updatePosChar
