{-# LANGUAGE PatternSynonyms, RebindableSyntax #-}
module Rebound (pattern Three) where

import Prelude hiding (fromInteger)

fromInteger :: Integer -> String
fromInteger = show

pattern Three = 3
