-- | Making and consuming lists: the two forms that comprehensions are written in, and what the classes need of lists.
--
-- A FUSED pragma gives a function a second form, which the optimiser uses where a producer meets a consumer. That form
-- must be one λ that uses each list once, as the argument of 'listFoldr', and a producer must call 'build' directly.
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

{-# FUSED map mapFused #-}
mapFused :: (a -> b) -> [a] -> [b]
mapFused f xs = build (\cons nil -> listFoldr (\x later -> cons (f x) later) nil xs)

{-# FUSED (++) appendFused #-}
appendFused :: [a] -> [a] -> [a]
appendFused xs ys = listFoldr (:) ys xs
