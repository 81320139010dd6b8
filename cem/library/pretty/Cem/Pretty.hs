-- | The documents of Text.PrettyPrint, and the choice of a layout for one.
module Cem.Pretty where

import Data.String

-- | The number is how far the first line is indented, which is the same in every layout.
data Doc = Empty | Doc !Int Body

-- | It starts where its first line does. A document within it is indented from the margin, which is given as a distance
-- from that start. So a body can be laid out from any column, and nesting has no effect after other text on a line.
data Body
  = Text !Int TextDetails
  | Beside Body !Gap Doc
  | Above !Overlap !Int Body Doc
  | -- | All on one line, or each above the next.
    Alike !Gap !Int Body [Doc]
  | -- | As many on each line as fit.
    Filled !Gap !Int Body [Doc]

data Gap = Touching | Spaced

-- | Whether a line that is indented past the end of the one before moves up onto it.
data Overlap = MayOverlap | NoOverlap

data TextDetails = Chr !Char | Str String | PStr String
  deriving (Eq, Show)

data Mode = PageMode | ZigZagMode | LeftMode | OneLineMode
  deriving (Eq, Show)

data Style = Style {mode :: Mode, lineLength :: Int, ribbonsPerLine :: Float}
  deriving (Eq, Show)

instance Show Doc where
  showsPrec _ = flip (renderOnto style)

instance Eq Doc where
  a == b = show a == show b

instance IsString Doc where
  fromString string = Doc 0 (Text (length string) (Str string))

instance Semigroup Doc where
  (<>) = beside Touching

instance Monoid Doc where
  mempty = Empty

-- Joining. None of these looks past the first document that is not empty, so a long text is laid out as it is made.

beside :: Gap -> Doc -> Doc -> Doc
beside _ Empty right = right
beside gap (Doc indent left) right = Doc indent (Beside left gap right)

above :: Overlap -> Doc -> Doc -> Doc
above _ Empty lower = lower
above overlap (Doc indent upper) lower = Doc indent (Above overlap (negate indent) upper lower)

-- | For 'Alike' and 'Filled'.
choosing :: (Int -> Body -> [Doc] -> Body) -> [Doc] -> Doc
choosing make documents = case [document | document@(Doc _ _) <- documents] of
  Doc indent first : rest -> Doc indent (make (negate indent) first rest)
  _ -> Empty

-- Layout

-- | 'Impossible' ends a layout that had to stay on one line and could not.
data Output = End | Impossible | Piece !Int TextDetails Output | NewLine !Int Output

data Cursor = Cursor
  { column, lineStart :: !Int,
    -- | How many lines have been ended or choices refused. A body that adds none is in its one-line form.
    breaks :: !Int
  }

-- | Whether to take the horizontal side of a choice, given all that would follow it from a cursor. Inside that side
-- there is no such test, for it has only one line.
data Policy = Choosing (Cursor -> Output -> Bool) | OnOneLine

type Step = (Cursor -> Output) -> Cursor -> Output

layOut :: Policy -> Body -> Step
layOut policy body next start = case body of
  Text width details -> put width details next start
  Beside left _ Empty -> layOut policy left next start
  Beside left gap (Doc _ right) -> layOut policy left (leave gap (layOut policy right next)) start
  Above overlap margin upper lower -> layOut policy upper (below policy overlap (at margin) lower next) start
  Alike gap margin first rest -> layOut policy first (alike policy gap (at margin) start rest next) start
  Filled gap margin first rest -> layOut policy first (filled policy gap (at margin) start rest next) start
  where
    at margin = column start + margin

put :: Int -> TextDetails -> Step
put width details next cursor = Piece width details (next cursor {column = column cursor + width})

leave :: Gap -> Step
leave Touching = id
leave Spaced = put 1 (Chr ' ')

below :: Policy -> Overlap -> Int -> Doc -> Step
below _ _ _ Empty next cursor = next cursor
below policy overlap margin (Doc indent body) next cursor
  | MayOverlap <- overlap, distance > 0 = put distance (Str (replicate distance ' ')) (layOut policy body next) cursor
  | OnOneLine <- policy = Impossible
  | otherwise = NewLine target (layOut policy body next (Cursor target target (breaks cursor + 1)))
  where
    target = margin + indent
    distance = target - column cursor

-- These two lay out what follows a first document, given the margin and where that document started.

alike, filled :: Policy -> Gap -> Int -> Cursor -> [Doc] -> Step
alike _ _ _ _ [] next = next
alike policy gap margin start rest next =
  choose policy start (foldr (\body -> leave gap . layOut OnOneLine body) next [body | Doc _ body <- rest]) $
    below policy MayOverlap margin (foldr (above MayOverlap) Empty rest) next
filled policy gap margin start rest@(Doc _ body : others) next =
  choose policy start (leave gap (layOut OnOneLine body (filled policy gap margin start others next))) $
    below policy MayOverlap margin (choosing (Filled gap) rest) next
filled _ _ _ _ _ next = next

-- | The horizontal way, if all since the start is in its one-line form and the policy agrees; or else the vertical.
choose :: Policy -> Cursor -> (Cursor -> Output) -> Step
choose OnOneLine _ horizontal _ cursor = horizontal cursor
choose (Choosing accepts) start horizontal vertical cursor
  | breaks cursor == breaks start, output <- horizontal cursor, accepts cursor output = output
  | otherwise = vertical cursor {breaks = breaks cursor + 1}

-- | Whether the rest of a line is possible, in so many columns.
fits :: Int -> Output -> Bool
fits room output = room >= 0 && case output of
  Piece width _ rest -> fits (room - width) rest
  Impossible -> False
  _ -> True

-- Rendering

style :: Style
style = Style PageMode 100 1.5

renderOnto :: Style -> String -> Doc -> String
renderOnto (Style how width ribbons) = fullRender how width ribbons txtPrinter

txtPrinter :: TextDetails -> String -> String
txtPrinter (Chr c) = (c :)
txtPrinter (Str string) = (string ++)
txtPrinter (PStr string) = (string ++)

-- | Folds the pieces of a layout. The ribbon is the part of a line that may hold text, not counting its indentation.
fullRender :: Mode -> Int -> Float -> (TextDetails -> a -> a) -> a -> Doc -> a
fullRender _ _ _ _ end Empty = end
fullRender how width ribbons emit end (Doc indent body) =
  beginLine 0 indent (layOut (Choosing accepts) body (const End) (Cursor indent indent 0))
  where
    ribbon = round (fromIntegral width / ribbons)
    accepts cursor = case how of
      PageMode -> fits (min width (lineStart cursor + ribbon) - column cursor)
      ZigZagMode -> fits (lineStart cursor + ribbon - column cursor)
      LeftMode -> fits maxBound
      OneLineMode -> const False

    -- A zigzag moves all further lines back by a shift, and marks the place with a row of slashes.
    beginLine shift target rest
      | how == LeftMode || how == OneLineMode = go shift rest
      | how == ZigZagMode && target - shift >= width - ribbon = zigzag '/' (shift + jump)
      | how == ZigZagMode && target - shift < 0 = zigzag '\\' (shift - jump)
      | otherwise = indented shift
      where
        jump = (width - ribbon) `quot` 2
        zigzag slash moved = foldr emit (indented moved) [Chr '\n', Str (replicate jump slash), Chr '\n']
        indented moved = emit (Str (replicate (target - moved) ' ')) (go moved rest)
    go shift (Piece _ details rest) = emit details (go shift rest)
    go shift (NewLine target rest) = emit (Chr (if how == OneLineMode then ' ' else '\n')) (beginLine shift target rest)
    go _ _ = end
