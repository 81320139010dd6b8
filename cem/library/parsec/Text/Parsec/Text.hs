-- | Parsers of packed text.
module Text.Parsec.Text (Parser, GenParser, parseFromFile) where

import Data.Text (Text)
import qualified Data.Text.IO as Text
import Text.Parsec (ParseError, Parsec, parse)

type GenParser u = Parsec Text u

type Parser = GenParser ()

parseFromFile :: Parser a -> FilePath -> IO (Either ParseError a)
parseFromFile parser path = parse parser path <$> Text.readFile path
