{-# LANGUAGE PackageImports #-}
module Data.Maybe (fromJust) where

fromJust :: String
fromJust = "mine"
