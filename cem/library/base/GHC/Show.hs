-- | The pieces of which instances of Show are made.
module GHC.Show
  ( Show (..), ShowS, shows, showChar, showString, showParen, showSpace, showCommaSpace, showList__, showLitChar,
    showLitString, intToDigit, appPrec, appPrec1
  ) where

import Cem.Show

-- | The precedence of applying a function, and that of its argument.
appPrec, appPrec1 :: Int
appPrec = 10
appPrec1 = 11

showSpace, showCommaSpace :: ShowS
showSpace = showChar ' '
showCommaSpace = showString ", "

showList__ :: (a -> ShowS) -> [a] -> ShowS
showList__ = showSequence '[' ']'

-- | As 'shows', without the quotes.
showLitString :: String -> ShowS
showLitString text rest = foldr (\c -> if c == '"' then showString "\\\"" else showLitChar c) rest text
