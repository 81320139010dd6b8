-- | Text of the form `Name field`, for the newtypes that are shown without their field's name, and for `fromList`.
module Cem.Wrapper (showsWrapped, readsWrapped) where

showsWrapped :: Show a => String -> (t -> a) -> Int -> t -> ShowS
showsWrapped name unwrap outer x = showParen (outer > 10) (showString name . showChar ' ' . showsPrec 11 (unwrap x))

readsWrapped :: Read a => String -> (a -> t) -> Int -> ReadS t
readsWrapped name wrap outer = readParen (outer > 10) $ \text ->
  [(wrap field, rest) | (word, after) <- lex text, word == name, (field, rest) <- readsPrec 11 after]
