-- | A parser of expressions, from a table of operators.
module Text.Parsec.Expr (Assoc (..), Operator (..), OperatorTable, buildExpressionParser) where

import Text.Parsec.Combinator
import Text.Parsec.Prim

data Assoc = AssocNone | AssocLeft | AssocRight

data Operator s u m a
  = Infix (ParsecT s u m (a -> a -> a)) Assoc
  | Prefix (ParsecT s u m (a -> a))
  | Postfix (ParsecT s u m (a -> a))

-- | A row for each level, the tightest first.
type OperatorTable s u m a = [[Operator s u m a]]

buildExpressionParser :: Stream s m t => OperatorTable s u m a -> ParsecT s u m a -> ParsecT s u m a
buildExpressionParser table atom = foldl level atom table

-- | The first operator of a chain decides which way it leans, and one that leans otherwise cannot follow.
level :: Stream s m t => ParsecT s u m a -> [Operator s u m a] -> ParsecT s u m a
level tighter row = operand >>= \x -> label (choice [toRight x, toLeft x, alone x, pure x]) "operator"
  where
    rights = ("right", choice [parser | Infix parser AssocRight <- row])
    lefts = ("left", choice [parser | Infix parser AssocLeft <- row])
    neither = ("non", choice [parser | Infix parser AssocNone <- row])
    affix parsers = option id (label (choice parsers) "")
    operand = do
      before <- affix [parser | Prefix parser <- row]
      x <- tighter
      after <- affix [parser | Postfix parser <- row]
      pure (after (before x))

    toRight left = (snd rights <*> pure left <*> (operand >>= orStop toRight)) <|> refuse [lefts, neither]
    toLeft left = (snd lefts <*> pure left <*> operand >>= orStop toLeft) <|> refuse [rights, neither]
    alone left = snd neither <*> pure left <*> operand >>= orStop (const (refuse [rights, lefts, neither]))
    orStop more x = option x (more x)
    refuse kinds = choice [try (parser >> fail (ambiguous kind)) | (kind, parser) <- kinds]
    ambiguous kind = "ambiguous use of a " ++ kind ++ " associative operator"
