{-# LANGUAGE OverloadedLists, PatternSynonyms, TypeFamilies #-}
module Lists where

import GHC.Exts (IsList (..))

pattern Two :: IsList l => Item l -> Item l -> l
pattern Two a b <- [a, b] where Two a b = [a, b]
pattern One a <- [a]
