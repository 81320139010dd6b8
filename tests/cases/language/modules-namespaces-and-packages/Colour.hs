{-# LANGUAGE ExplicitNamespaces, PatternSynonyms #-}
module Colour {-# WARNING "only a test" #-} (type Colour, pattern Red, pattern (:&), Colour.Mix (Colour.Mix),) where

data Colour = Red | Colour :& Colour deriving Show
newtype Mix = Mix Int deriving Show
