{-# LANGUAGE RankNTypes #-}
{-# LANGUAGE DuplicateRecordFields #-}
module Types (Person (..), Pet (Pet, Stray, name, age), Visitor (..)) where

data Person = Person {name :: String, age :: Int, job :: String} deriving (Show, Read)
data Pet = Pet {name :: String, age :: Double} | Stray {age :: Double} deriving Show

data Visitor = Once {visit :: forall a. Show a => a -> String} | Many {times :: Int, visit :: forall a. Show a => a -> String}
