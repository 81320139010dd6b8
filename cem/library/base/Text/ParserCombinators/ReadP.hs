-- | Parsers that try all their alternatives side by side, and give every result, the shortest first.
module Text.ParserCombinators.ReadP
  ( ReadP, ReadS, readP_to_S, readS_to_P, get, look, (+++), (<++), gather, pfail, eof, satisfy, char, string, munch,
    munch1, skipSpaces, choice, count, between, option, optional, many, many1, skipMany, skipMany1, sepBy, sepBy1,
    endBy, endBy1, chainr, chainl, chainl1, chainr1, manyTill
  ) where

import Control.Applicative (Alternative (empty, (<|>)), liftA2, (<**>))
import Control.Monad
import Data.Char (isSpace)

infixr 5 +++, <++

-- | What a parser does as it goes through its input. It is made lazily, so alternatives keep in step and one that
-- has failed holds on to nothing.
data Trace r
  = Stopped
  | Found r (Trace r)
  | -- | It has looked ahead. That decides only the order of results of the same length.
    Looked (Trace r)
  | Advanced (Trace r)

alongside :: Trace r -> Trace r -> Trace r
alongside first second = case (first, second) of
  (Found result rest, _) -> Found result (alongside rest second)
  (Stopped, _) -> second
  (_, Found result rest) -> Found result (alongside first rest)
  (_, Stopped) -> first
  (Looked a, Looked b) -> Looked (alongside a b)
  (Looked a, _) -> Looked (alongside a second)
  (_, Looked b) -> Looked (alongside first b)
  (Advanced a, Advanced b) -> Advanced (alongside a b)

-- | Goes on from each result, which is told how many characters it took.
continue :: (Int -> a -> Trace r) -> Trace a -> Trace r
continue next = go 0
  where
    go !_ Stopped = Stopped
    go taken (Found result rest) = next taken result `alongside` go taken rest
    go taken (Looked rest) = Looked (go taken rest)
    go taken (Advanced rest) = Advanced (go (taken + 1) rest)

results :: Trace r -> [r]
results Stopped = []
results (Found result rest) = result : results rest
results (Looked rest) = results rest
results (Advanced rest) = results rest

-- | It is given what follows it, and its input.
newtype ReadP a = ReadP {parse :: forall r. (a -> String -> Trace r) -> String -> Trace r}

alone :: ReadP a -> String -> Trace (a, String)
alone parser = parse parser (\x rest -> Found (x, rest) Stopped)

instance Functor ReadP where
  fmap = liftM

instance Applicative ReadP where
  pure x = ReadP (\next -> next x)
  (<*>) = ap
  (*>) = (>>)

instance Monad ReadP where
  parser >>= f = ReadP (\next -> parse parser (\x -> parse (f x) next))

instance MonadFail ReadP where
  fail _ = pfail

instance Alternative ReadP where
  empty = pfail
  (<|>) = (+++)

instance MonadPlus ReadP

readP_to_S :: ReadP a -> ReadS a
readP_to_S parser = results . alone parser

readS_to_P :: ReadS a -> ReadP a
readS_to_P reader = ReadP $ \next text ->
  Looked (foldr Found Stopped (concatMap (results . uncurry next) (reader text)))

-- The primitive parsers

get :: ReadP Char
get = ReadP $ \next -> Advanced . \case
  c : rest -> next c rest
  [] -> Stopped

look :: ReadP String
look = ReadP (\next text -> Looked (next text text))

pfail :: ReadP a
pfail = ReadP (\_ _ -> Stopped)

-- | Both alternatives, or the second only if the first has no result.
(+++), (<++) :: ReadP a -> ReadP a -> ReadP a
first +++ second = ReadP (\next text -> parse first next text `alongside` parse second next text)
first <++ second = ReadP $ \next text ->
  let trace = alone first text
   in Looked (if null (results trace) then parse second next text else continue (const (uncurry next)) (hurry trace))
  where
    -- The way to the first result has been looked at already.
    hurry (Looked rest) = hurry rest
    hurry (Advanced rest) = Advanced (hurry rest)
    hurry trace = trace

-- | Also gives the text that was taken.
gather :: ReadP a -> ReadP (String, a)
gather parser = ReadP (\next text -> continue (\taken (x, rest) -> next (take taken text, x) rest) (alone parser text))

-- Characters

eof :: ReadP ()
eof = look >>= guard . null

satisfy :: (Char -> Bool) -> ReadP Char
satisfy test = mfilter test get

char :: Char -> ReadP Char
char = satisfy . (==)

string :: String -> ReadP String
string wanted = look >> wanted <$ mapM_ char wanted

-- | As many as there are, and never fewer.
munch, munch1 :: (Char -> Bool) -> ReadP String
munch test = look >>= \text -> let taken = takeWhile test text in taken <$ mapM_ (const get) taken
munch1 test = liftA2 (:) (satisfy test) (munch test)

skipSpaces :: ReadP ()
skipSpaces = void (munch isSpace)

-- Choice and repetition

choice :: [ReadP a] -> ReadP a
choice = msum

count :: Int -> ReadP a -> ReadP [a]
count = replicateM

between :: ReadP open -> ReadP close -> ReadP a -> ReadP a
between open close inner = open *> inner <* close

option :: a -> ReadP a -> ReadP a
option fallback parser = parser +++ pure fallback

optional, skipMany, skipMany1 :: ReadP a -> ReadP ()
optional = option () . void
skipMany = void . many
skipMany1 = void . many1

-- | The items are gathered backwards, so that each of the results is reached in one step.
many, many1 :: ReadP a -> ReadP [a]
many item = go []
  where
    go taken = pure (reverse taken) +++ (item >>= go . (: taken))
many1 item = liftA2 (:) item (many item)

manyTill :: ReadP a -> ReadP end -> ReadP [a]
manyTill item end = go []
  where
    -- The two are never both taken, so the choice need not wrap the rest of the list.
    go taken = (Nothing <$ end) <++ (Just <$> item) >>= maybe (pure (reverse taken)) (go . (: taken))

sepBy, sepBy1, endBy, endBy1 :: ReadP a -> ReadP separator -> ReadP [a]
sepBy item = option [] . sepBy1 item
sepBy1 item separator = liftA2 (:) item (many (separator *> item))
endBy item separator = many (item <* separator)
endBy1 item separator = many1 (item <* separator)

chainl, chainr :: ReadP a -> ReadP (a -> a -> a) -> a -> ReadP a
chainl operand operator none = option none (chainl1 operand operator)
chainr operand operator none = option none (chainr1 operand operator)

chainl1, chainr1 :: ReadP a -> ReadP (a -> a -> a) -> ReadP a
chainl1 operand operator = operand >>= go
  where
    go left = option left (pure left <**> operator <*> operand >>= go)
chainr1 operand operator = chain
  where
    chain = operand >>= \left -> option left (pure left <**> operator <*> chain)
