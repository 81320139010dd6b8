module Shape (Shape (..), Box (..), unit, twice, (+++), isEven) where

import Circle

class Shape a where
  area :: a -> Int
  area _ = 0

data Box = Box {size :: Int} deriving Show

infixl 8 +++
(+++) :: Int -> Int -> Int
a +++ b = a + b

unit = Box (radius (Circle 1))

twice :: Int -> Int
twice = (* 2)

isEven :: Int -> Bool
isEven n = n == 0 || isOdd (n - 1)
