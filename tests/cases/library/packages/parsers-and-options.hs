-- ReadP, with the order of its results on seeded grammars, and GetOpt on seeded command lines.
import Check
import Data.Char
import System.Console.GetOpt
import Text.ParserCombinators.ReadP
import qualified Text.Read as Read

grammar :: Int -> [Int] -> (ReadP String, [Int])
grammar 0 (kind : rest) = (atoms !! (kind `mod` 7), rest)
  where
    atoms = [string "a", string "ab", pure <$> get, munch (== 'a'), munch1 (/= 'a'), return "-", "$" <$ eof]
grammar depth (kind : numbers) = (forms !! kind, rest)
  where
    (p, more) = grammar (depth - 1) numbers
    (q, rest) = grammar (depth - 1) more
    forms = [p +++ q, choice [q, p], p <++ q, (++) <$> p <*> q, (\x y -> y ++ '.' : x) <$> p <*> q, option "?" p,
             concat <$> many (get *> p), concat <$> manyTill (get *> p) q, uncurry (++) <$> gather p, concat <$> sepBy p (char 'b')]

expression :: ReadP Int
expression = (factor `chainr1` ((^) <$ symbol '^')) `chainl1` (((+) <$ symbol '+') +++ ((-) <$ symbol '-'))
  where
    factor = (skipSpaces *> (read <$> munch1 isDigit)) +++ between (symbol '(') (symbol ')') expression
    symbol c = skipSpaces *> char c

newtype Bits = Bits String deriving Show

instance Read Bits where
  readPrec = Read.parens (Read.lift (skipSpaces *> (Bits <$> munch1 (`elem` "01"))))

options :: [OptDescr String]
options =
  [ Option "v" ["verbose"] (NoArg "v") "say more",
    Option "V?" ["version", "ver"] (NoArg "V") "",
    Option "o" ["output"] (OptArg show "FILE") "where to write\non two lines",
    Option "cx" [] (ReqArg ('c' :) "N") "a count",
    Option "x" ["lib"] (ReqArg ('l' :) "DIR") "a folder" ]

commandLines :: [[String]]
commandLines = chunks (take 300 (randoms 1 5)) (map (vocabulary !!) (randoms 2 (length vocabulary)))
  where
    vocabulary = words "-v -vV -vz -zv -o -ofile -c -c3 -vc -x - -- --ve --ver --verb --verbose=1 --out --output=f --lib --lib= --no=1 file -v-"

main :: IO ()
main = do
  digest "grammars" [readP_to_S (fst (grammar 3 (drop 3 (randoms seed 10)))) text | seed <- [1 .. 300], text <- ["", "aab", "abab"]]
  print (readP_to_S expression "2^3^2 - (1 - 4) - 5", readP_to_S (count 2 get <* optional (char 'c') <* skipMany1 get) "abcd")
  print (readP_to_S (endBy (readS_to_P reads) (char ';')) "1;2;" :: [([Int], String)], read "[01, (1)]" :: [Bits])
  print (length (fst (last (readP_to_S (many get <* eof) (replicate 3000 'a')))))
  putStr (usageInfo "Usage:" options)
  sequence_ [digest "options" (map (getOpt order options) commandLines) | order <- [RequireOrder, Permute, ReturnInOrder reverse]]
  print (getOpt' Permute options ["--ve", "-q", "a", "--lib"])
