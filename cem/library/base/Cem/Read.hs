-- | Text as values. A parser returns every way in which it can succeed.
module Cem.Read where

import Cem.Base
import Cem.Char
import Cem.Foldable
import Cem.Lex
import Cem.List
import Prelude ()

type ReadS a = String -> [(a, String)]

-- | A parser that knows the precedence of its context.
newtype ReadPrec a = ReadPrec {readPrec_to_S :: Int -> ReadS a}

class Read a where
  {-# MINIMAL readsPrec | readPrec #-}
  readsPrec :: Int -> ReadS a
  readList :: ReadS [a]
  readPrec :: ReadPrec a
  readListPrec :: ReadPrec [a]
  readsPrec = readPrec_to_S readPrec
  readList = readPrec_to_S readListPrecDefault 0
  readPrec = ReadPrec readsPrec
  readListPrec = ReadPrec (const readList)

reads :: Read a => ReadS a
reads = readsPrec 0

readEither :: Read a => String -> Either String a
readEither = readAs "Prelude.read"

-- | The whole text, for the function whose name is given.
readAs :: Read a => String -> String -> Either String a
readAs name text = case [x | (x, rest) <- reads text, all isSpace rest] of
  [x] -> Right x
  [] -> Left (name ++ ": no parse")
  _ -> Left (name ++ ": ambiguous parse")

read :: Read a => String -> a
read = either error id . readEither

readParen :: Bool -> ReadS a -> ReadS a
readParen required inner = readPrec_to_S (if required then bracketed (parens parser) else parens parser) 0
  where
    parser = ReadPrec (const inner)

-- | The text of the next token.
lex :: ReadS String
lex = toList . scanLexemeText . dropWhile isSpace

-- Combinators

instance Functor ReadPrec where
  fmap = liftM

instance Applicative ReadPrec where
  pure x = ReadPrec (\_ text -> [(x, text)])
  (<*>) = ap
  (*>) = (>>)

instance Monad ReadPrec where
  ReadPrec first >>= next = ReadPrec $ \outer text ->
    let continue (x, rest) = readPrec_to_S (next x) outer rest
     in case first outer text of
          [only] -> continue only
          results -> concatMap continue results

instance MonadFail ReadPrec where
  fail _ = empty

instance Alternative ReadPrec where
  empty = ReadPrec (\_ _ -> [])
  ReadPrec first <|> ReadPrec second = ReadPrec $ \outer text -> case first outer text of
    [] -> second outer text
    results -> results ++ second outer text

instance MonadPlus ReadPrec

-- | Succeeds only where the context binds no tighter than the given precedence.
prec :: Int -> ReadPrec a -> ReadPrec a
prec level (ReadPrec parser) = ReadPrec (\outer text -> if outer <= level then parser level text else [])

step, reset, bracketed, parens :: ReadPrec a -> ReadPrec a
step (ReadPrec parser) = ReadPrec (\outer -> parser (outer + 1))
reset (ReadPrec parser) = ReadPrec (\_ -> parser 0)
bracketed parser = punctuation '(' *> reset parser <* punctuation ')'
parens parser = let wrapped = parser <|> bracketed wrapped in wrapped

-- | After any white space.
token :: Scanner a -> ReadPrec a
token scan = ReadPrec (\_ text -> toList (scan (dropWhile isSpace text)))

punctuation :: Char -> ReadPrec ()
punctuation wanted = token $ \case
  c : rest | c == wanted -> Just ((), rest)
  _ -> Nothing

operator :: Char -> ReadPrec ()
operator wanted = token $ \case
  c : rest | c == wanted, not (any isSymbolChar (take 1 rest)) -> Just ((), rest)
  _ -> Nothing

readListPrecDefault :: Read a => ReadPrec [a]
readListPrecDefault = readListOf readPrec

readListOf :: ReadPrec a -> ReadPrec [a]
readListOf item = parens (punctuation '[' *> (close [] <|> items []))
  where
    close taken = reverse taken <$ punctuation ']'
    items taken = reset item >>= \x -> close (x : taken) <|> (punctuation ',' *> items (x : taken))

-- Instances

instance Read () where
  readPrec = parens (bracketed (pure ()))

instance Read a => Read [a] where
  readPrec = readListPrec

instance Read Char where
  readPrec = parens (token scanCharLiteral)
  readList = readPrec_to_S (parens (token scanStringLiteral) <|> readListPrecDefault) 0

instance Read Int where
  readPrec = readIntegral

instance Read Integer where
  readPrec = readIntegral

readSignedNumber :: Num a => ReadPrec a -> ReadPrec a
readSignedNumber magnitude = parens (magnitude <|> punctuation '-' *> fmap negate magnitude)

readIntegral :: Num a => ReadPrec a
readIntegral = ReadPrec $ \outer text -> case plainNumber text of
  Just (n, rest) -> let !x = fromIntegral n in [(x, rest)]
  Nothing -> [(fromInteger n, rest) | (n, rest) <- readPrec_to_S readInteger outer text]

readInteger :: ReadPrec Integer
readInteger = readSignedNumber $ token scanNumber >>= \case
  Whole n -> pure n
  Scaled _ _ -> empty

-- | The usual case: a few digits, and then nothing that could belong to the number.
plainNumber :: Scanner Int
plainNumber text = case text of
  c : cs | isDigit c -> go (digitValue c) cs
  _ -> Nothing
  where
    go !n [] = Just (n, [])
    go n rest@(c : cs)
      | isDigit c = if n < 100000000000000000 then go (10 * n + digitValue c) cs else Nothing
      | c < 'A' && c /= '.' || c == ']' = Just (n, rest)
      | otherwise = Nothing
