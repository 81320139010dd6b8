-- | Parsers made from others, for any kind of token.
module Text.Parsec.Combinator (module Text.Parsec.Combinator, lookAhead) where

import Control.Applicative (liftA2, (<**>))
import Control.Monad (msum, replicateM, void)
import Text.Parsec.Prim

choice :: Stream s m t => [ParsecT s u m a] -> ParsecT s u m a
choice = msum

option :: Stream s m t => a -> ParsecT s u m a -> ParsecT s u m a
option fallback = (<|> pure fallback)

optionMaybe :: Stream s m t => ParsecT s u m a -> ParsecT s u m (Maybe a)
optionMaybe = option Nothing . fmap Just

optional, skipMany1 :: Stream s m t => ParsecT s u m a -> ParsecT s u m ()
optional = void . optionMaybe
skipMany1 item = item *> skipMany item

between :: Stream s m t => ParsecT s u m open -> ParsecT s u m close -> ParsecT s u m a -> ParsecT s u m a
between open close inner = open *> inner <* close

-- Lists

count :: Stream s m t => Int -> ParsecT s u m a -> ParsecT s u m [a]
count = replicateM

many1 :: Stream s m t => ParsecT s u m a -> ParsecT s u m [a]
many1 item = liftA2 (:) item (many item)

sepBy, sepBy1, endBy, endBy1, sepEndBy, sepEndBy1, manyTill ::
  Stream s m t => ParsecT s u m a -> ParsecT s u m mark -> ParsecT s u m [a]
sepBy item = option [] . sepBy1 item
sepBy1 item mark = liftA2 (:) item (many (mark *> item))
endBy item mark = many (item <* mark)
endBy1 item mark = many1 (item <* mark)
sepEndBy item = option [] . sepEndBy1 item
sepEndBy1 item mark = liftA2 (:) item (option [] (mark *> sepEndBy item mark))
manyTill item end = let rest = [] <$ end <|> liftA2 (:) item rest in rest

-- Operators

chainl, chainr :: Stream s m t => ParsecT s u m a -> ParsecT s u m (a -> a -> a) -> a -> ParsecT s u m a
chainl operand operator = (`option` chainl1 operand operator)
chainr operand operator = (`option` chainr1 operand operator)

chainl1, chainr1 :: Stream s m t => ParsecT s u m a -> ParsecT s u m (a -> a -> a) -> ParsecT s u m a
chainl1 operand operator = operand >>= extend
  where
    extend left = option left (pure left <**> operator <*> operand >>= extend)
chainr1 operand operator = operand >>= \left -> option left (pure left <**> operator <*> chainr1 operand operator)

-- Looking ahead

anyToken :: (Stream s m t, Show t) => ParsecT s u m t
anyToken = tokenPrim show (const . const) Just

notFollowedBy :: (Stream s m t, Show a) => ParsecT s u m a -> ParsecT s u m ()
notFollowedBy unwanted = try (option () (try unwanted >>= unexpected . show))

eof :: (Stream s m t, Show t) => ParsecT s u m ()
eof = label (notFollowedBy anyToken) "end of input"
