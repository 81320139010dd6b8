-- | Making and consuming lists: the two forms that comprehensions are written in, and what the classes need of lists.
module Cem.Build where

import Prelude ()

infixr 5 ++

{-# INLINE build #-}
build :: (forall b. (a -> b -> b) -> b -> b) -> [a]
build produce = produce (:) []

{-# INLINE listFoldr #-}
listFoldr :: (a -> b -> b) -> b -> [a] -> b
listFoldr step end = go
  where
    go [] = end
    go (x : xs) = step x (go xs)

map :: (a -> b) -> [a] -> [b]
map f = go
  where
    go [] = []
    go (x : xs) = f x : go xs

(++) :: [a] -> [a] -> [a]
[] ++ ys = ys
(x : xs) ++ ys = x : (xs ++ ys)
