-- Text.PrettyPrint on seeded documents, in every mode and at several widths.
import Check
import Text.PrettyPrint.HughesPJ
import Prelude hiding ((<>))

-- A document of at most some depth, and the numbers that it did not use.
document :: Int -> [Int] -> (Doc, [Int])
document depth (kind : size : numbers)
  | depth == 0 || kind < 3 = (if size == 0 then empty else text (replicate (size `div` 3) (toEnum (97 + size))), numbers)
  | kind < 6 = let (inner, rest) = document (depth - 1) numbers in (nest (size `div` 2 - 2) inner, rest)
  | otherwise = let (parts, rest) = several (size `mod` 5) numbers in (joins !! (kind - 6) $ parts, rest)
  where
    several 0 rest = ([], rest)
    several count rest = let (x, more) = document (depth - 1) rest; (xs, end) = several (count - 1 :: Int) more in (x : xs, end)
    joins = [hcat, hsep, vcat, foldl ($+$) empty, foldl ($$) empty, foldl (<+>) empty, sep, sep, sep, cat, fsep, fsep, fcat, parens . sep . punctuate comma]

documents :: [Doc]
documents = [fst (document 4 (drop 3 (randoms seed 20))) | seed <- [1 .. 400]]

data Term = Name String | Call String [Term]

term :: Term -> Doc
term (Name name) = text name
term (Call name arguments) = hang (text name) 2 (parens (fsep (punctuate comma (map term arguments))))

main :: IO ()
main = do
  -- GHC's zigzag overflows where a line is indented by less than nothing, so those that swing back are left out.
  sequence_ [digest (show chosen) (filter (notElem '\\') (map (renderStyle chosen) documents)) |
             how <- [PageMode, ZigZagMode, LeftMode, OneLineMode],
             (width, ribbons) <- [(12, 1.2), (30, 1.5), (60, 3)], let chosen = Style how width ribbons]
  digest "empty" (map isEmpty documents)
  print (term (iterate (\inner -> Call "function" [Name "first", inner, Name "last", inner]) (Name "x") !! 3))
  putStrLn (render (text "hi" $$ nest 5 (quotes (int 1) <+> brackets (double 2) <> braces (rational 0.5) $+$ maybeParens True semi)))
  putStrLn (take 20 (render (vcat (map integer [1 ..]))) ++ take 150 (render (fsep (map int [1 ..]))))
  print (text "a" <> zeroWidthText "bold" $$ nest 2 equals, mconcat [lbrace, space, rbrace] == text "{ }")
