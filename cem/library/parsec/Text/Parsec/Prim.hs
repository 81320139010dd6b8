-- | The parsers that know how a parser works, from which all others are made.
module Text.Parsec.Prim (module Text.Parsec.Prim, ParsecT, State (..), Stream (..)) where

import Cem.Parsec
import Control.Monad (mplus, mzero, void)
import Data.Functor.Identity
import Text.Parsec.Error
import Text.Parsec.Pos

infix 0 <?>
infixr 1 <|>

type Parsec s u = ParsecT s u Identity

-- Running

runParserT, runPT :: Stream s m t => ParsecT s u m a -> u -> SourceName -> s -> m (Either ParseError a)
runParserT parser user name input = attempt parser (State input (initialPos name) user) $ \case
  Parsed _ x _ _ -> return (Right x)
  Failed _ problem -> return (Left problem)
runPT = runParserT

runParser, runP :: Stream s Identity t => Parsec s u a -> u -> SourceName -> s -> Either ParseError a
runParser parser user name = runIdentity . runParserT parser user name
runP = runParser

parse :: Stream s Identity t => Parsec s () a -> SourceName -> s -> Either ParseError a
parse parser = runParser parser ()

parseTest :: (Stream s Identity t, Show a) => Parsec s () a -> s -> IO ()
parseTest parser = putStrLn . either (("parse error at " ++) . show) show . parse parser ""

-- Choice and failure

(<|>), parserPlus :: ParsecT s u m a -> ParsecT s u m a -> ParsecT s u m a
(<|>) = mplus
parserPlus = mplus

parserZero :: ParsecT s u m a
parserZero = mzero

unexpected :: Stream s m t => String -> ParsecT s u m a
unexpected = failingWith . newErrorMessage . UnExpect

parserFail :: String -> ParsecT s u m a
parserFail = fail

-- | A failure counts as having consumed nothing.
try :: ParsecT s u m a -> ParsecT s u m a
try = revised $ \_ -> \case
  Failed _ problem -> Failed Stayed problem
  parsed -> parsed

-- | A success consumes nothing.
lookAhead :: Stream s m t => ParsecT s u m a -> ParsecT s u m a
lookAhead = revised $ \start -> \case
  Parsed _ x _ _ -> staying x start
  failed -> failed

-- | Names what is expected, where nothing has been consumed.
(<?>), label :: ParsecT s u m a -> String -> ParsecT s u m a
parser <?> name = labels parser [name]
label = (<?>)

labels :: ParsecT s u m a -> [String] -> ParsecT s u m a
labels parser names = revised (const relabel) parser
  where
    relabel (Failed Stayed problem) = Failed Stayed (expecting problem)
    relabel (Parsed Stayed x now other) = Parsed Stayed x now (if errorIsUnknown other then other else expecting other)
    relabel moved = moved
    expecting problem = case map Expect names of
      [] -> setErrorMessage (Expect "") problem
      first : others -> foldr addErrorMessage (setErrorMessage first problem) others

-- Repetition

many :: ParsecT s u m a -> ParsecT s u m [a]
many = fmap reverse . manyAccum (:)

skipMany :: ParsecT s u m a -> ParsecT s u m ()
skipMany = void . manyAccum (\_ none -> none)

manyAccum :: (a -> [a] -> [a]) -> ParsecT s u m a -> ParsecT s u m [a]
manyAccum add item = ParsecT $ \start done ->
  let go progress !taken now = attempt item now $ \case
        Parsed Moved x after _ -> go Moved (add x taken) after
        Failed Stayed expected -> done (Parsed progress taken now expected)
        Failed Moved problem -> done (Failed Moved problem)
        Parsed Stayed _ _ _ -> error ("Text.ParserCombinators.Parsec.Prim.many: " ++ endless)
      endless = "combinator 'many' is applied to a parser that accepts an empty string."
   in go Stayed [] start

-- Tokens

-- | Given how to show a token, the place after it, and what to make of it if it is wanted.
{-# INLINE tokenPrim #-}
tokenPrim :: Stream s m t => (t -> String) -> (SourcePos -> t -> s -> SourcePos) -> (t -> Maybe a) -> ParsecT s u m a
tokenPrim display advance accept = ParsecT $ \(State input place user) done -> uncons input >>= \case
  Just (next, rest) | Just x <- accept next -> done $! movedTo x (State rest (advance place next rest) user)
  found -> done (Failed Stayed (newErrorMessage (SysUnExpect (maybe "" (display . fst) found)) place))

-- | For tokens that know their own places.
token :: Stream s Identity t => (t -> String) -> (t -> SourcePos) -> (t -> Maybe a) -> Parsec s u a
token display placeOf = tokenPrim display (\_ taken rest -> placeOf (maybe taken fst (runIdentity (uncons rest))))

-- | Exactly these. A failure is reported at the start, however many of them were there.
tokens :: (Stream s m t, Eq t) => ([t] -> String) -> (SourcePos -> [t] -> SourcePos) -> [t] -> ParsecT s u m [t]
tokens _ _ [] = pure []
tokens display advance wanted = ParsecT $ \(State input place user) done ->
  let go _ [] rest = done $! movedTo wanted (State rest (advance place wanted) user)
      go progress (next : others) rest = uncons rest >>= \case
        Just (found, after) | found == next -> go Moved others after
        found -> done (Failed progress (mismatch (maybe "" (display . pure . fst) found)))
      mismatch found = addErrorMessage (Expect (display wanted)) (newErrorMessage (SysUnExpect found) place)
   in go Stayed wanted input

-- The state

updateParserState :: (State s u -> State s u) -> ParsecT s u m (State s u)
updateParserState change = ParsecT (\old done -> let new = change old in done (staying new new))

getParserState :: Monad m => ParsecT s u m (State s u)
getParserState = updateParserState id

setParserState :: Monad m => State s u -> ParsecT s u m (State s u)
setParserState = updateParserState . const

getPosition :: Monad m => ParsecT s u m SourcePos
getPosition = statePos <$> getParserState

setPosition :: Monad m => SourcePos -> ParsecT s u m ()
setPosition place = void (updateParserState (\old -> old {statePos = place}))

getInput :: Monad m => ParsecT s u m s
getInput = stateInput <$> getParserState

setInput :: Monad m => s -> ParsecT s u m ()
setInput input = void (updateParserState (\old -> old {stateInput = input}))

getState :: Monad m => ParsecT s u m u
getState = stateUser <$> getParserState

putState, setState :: Monad m => u -> ParsecT s u m ()
putState = modifyState . const
setState = putState

modifyState, updateState :: Monad m => (u -> u) -> ParsecT s u m ()
modifyState change = void (updateParserState (\old -> old {stateUser = change (stateUser old)}))
updateState = modifyState
