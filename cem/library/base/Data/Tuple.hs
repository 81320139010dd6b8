-- | Pairs, and the tuple of one component.
module Data.Tuple (fst, snd, curry, uncurry, swap, Solo (..), getSolo) where

import Cem.Solo

{-# NEWER Solo, getSolo #-}

swap :: (a, b) -> (b, a)
swap (a, b) = (b, a)
