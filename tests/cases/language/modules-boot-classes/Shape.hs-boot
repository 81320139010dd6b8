module Shape where

class Shape a where
  area :: a -> Int
  area _ = 0

data Box = Box {size :: Int}

infixl 8 +++
(+++) :: Int -> Int -> Int
unit :: Box
twice :: Int -> Int
isEven :: Int -> Bool
