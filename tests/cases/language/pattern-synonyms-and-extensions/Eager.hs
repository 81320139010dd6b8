{-# LANGUAGE PatternSynonyms, Strict #-}
module Eager where

pattern Same x = x
pattern Boxed x = Just x
pattern Made x <- Just x where Made x = Just x
