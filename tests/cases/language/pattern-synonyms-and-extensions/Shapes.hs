{-# LANGUAGE PatternSynonyms #-}
module Shapes (Shape (.., Square, side), pattern Dot, pattern Wide, width, Maybe (.., None)) where

data Shape = Rectangle Int Int deriving Show

pattern Square {side} <- Rectangle side _ where Square n = Rectangle n n
pattern Dot = Rectangle 0 0
pattern Wide {width} = Rectangle width 1
pattern None = Nothing
