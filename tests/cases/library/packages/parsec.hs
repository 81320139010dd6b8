{-# LANGUAGE FlexibleContexts #-}
-- Parsec, with the text of its errors: seeded grammars, tokens and tables of operators.
import Check
import Control.Monad.State (modify, runState)
import qualified Data.Text as Text
import Text.Parsec
import Text.Parsec.Expr
import Text.Parsec.Language
import Text.Parsec.String
import qualified Text.Parsec.Token as Token
import qualified Text.ParserCombinators.Parsec as Old
import qualified Text.ParserCombinators.Parsec.Expr as Old

grammar :: Int -> [Int] -> (Parser String, [Int])
grammar 0 (kind : rest) = (atoms !! (kind `mod` 9), rest)
  where
    atoms = [string "a", string "ab", pure <$> letter, many1 (char 'a'), "" <$ spaces, return "-", "$" <$ eof, fail "no", unexpected "this"]
grammar depth (kind : numbers) = (forms !! kind, rest)
  where
    (p, more) = grammar (depth - 1) numbers
    (q, rest) = grammar (depth - 1) more
    forms = [p <|> q, try p <|> q, choice [q, p], (++) <$> p <*> q, p <* q, option "?" p, p <?> "name", lookAhead p, "" <$ notFollowedBy p,
             concat <$> many (oneOf "ab" *> p), concat <$> manyTill (anyChar *> p) q, concat <$> sepBy p (char 'b'),
             concat <$> sepEndBy p (char 'b'), chainl1 p ((++) <$ char 'b'), chainr p ((++) <$ char 'b') "", labels p ["x", "y"]]

tokens' :: Token.TokenParser () -> [Parser String]
tokens' t =
  [ Token.identifier t, Token.operator t, show <$> Token.reserved t "if", show <$> Token.reservedOp t "=", show <$> Token.charLiteral t,
    Token.stringLiteral t, show <$> Token.integer t, show <$> Token.float t, show <$> Token.naturalOrFloat t,
    show <$> Token.parens t (Token.commaSep t (Token.natural t)), Token.whiteSpace t *> Token.semi t ]

samples :: [String]
samples = words "if IF iffy x'1 = == + 0 007 0x1F 0o9 12 -3 1.5 1. 0.5e-2 1e 2E+3 0e1 'a' '\\n' '\\^A' '\\SOH' 'ab' '' '\\q' '\\x110000' \"a\\&\\65\\SO\" \"a \"\\ (1,2) (1, ()"
  ++ ["", "- 3 ", "x -- c\n\t!", "{- a {- b -} -} ;", "/* a */ // b\n;", "{- a", "\"a\\ \\b\""]

arithmetic :: Parser String
arithmetic = buildExpressionParser table (between (char '(') (char ')') arithmetic <|> pure <$> digit <?> "operand")
  where
    table = [[Prefix (('~' :) <$ char '-'), Postfix ((++ "!") <$ char '!')], [binary '^' AssocRight, binary '*' AssocLeft], [binary '+' AssocLeft, binary '-' AssocLeft], [binary '=' AssocNone]]
    binary mark = Infix ((\a b -> "(" ++ a ++ mark : b ++ ")") <$ char mark)

main :: IO ()
main = do
  digest "grammars" [parse (fst (grammar 3 (drop 3 (randoms seed 16)))) "" text | seed <- [1 .. 500], text <- ["", "aab", "ab\ta"]]
  sequence_ [digest "tokens" [parse (parser <* eof) "file" text | text <- samples] | language <- [haskellDef, javaStyle {Token.reservedNames = ["if"]}], parser <- tokens' (Token.makeTokenParser language)]
  digest "operators" [parse (arithmetic <* eof) "" (concat (zipWith (\x y -> [x, y]) "12345" marks) ++ "6") | marks <- chunks (take 300 (randoms 1 5)) (map ("^^**++-==!(" !!) (randoms 2 11))]
  mapM_ (parseTest (arithmetic <* eof)) ["-1!^2^3+4-5", "1=2=3", "(1+"]
  print (runState (runParserT (many (letter <* modifyState (+ 1) <* modify (* 2)) *> ((,) <$> getState <*> getPosition)) 0 "t" (Text.pack "abc1")) 1)
  print (Old.parse (Old.buildExpressionParser [[Old.Infix ((-) <$ Old.char '-') Old.AssocLeft]] (read <$> Old.many1 Old.digit)) "" "9-2-3" :: Either ParseError Int)
  print (length <$> parse (endBy (sepBy (many (noneOf ",\n")) (char ',')) newline) "" (concat (replicate 5000 "a,bc\n")))
  attempt (parse (many spaces) "" "a")
