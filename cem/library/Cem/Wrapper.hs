-- | Text for the newtypes that are shown without the name of their field.
module Cem.Wrapper (showsWrapped, readWrapped) where

import Cem.Lex
import Cem.Read

showsWrapped :: Show a => String -> Int -> a -> ShowS
showsWrapped name outer x = showParen (outer > 10) (showString name . showChar ' ' . showsPrec 11 x)

readWrapped :: Read a => String -> ReadPrec a
readWrapped name = parens $ prec 10 $ do
  Ident found <- token scanLexeme
  if found == name then step readPrec else fail name
