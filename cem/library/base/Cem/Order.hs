-- | Equality and order.
module Cem.Order where

import Cem.Basic
import Cem.Prim
import Prelude ()

infix 4 ==, /=, <, <=, >, >=

class Eq a where
  {-# MINIMAL (==) | (/=) #-}
  (==), (/=) :: a -> a -> Bool
  x == y = not (x /= y)
  x /= y = not (x == y)

class Eq a => Ord a where
  {-# MINIMAL compare | (<=) #-}
  compare :: a -> a -> Ordering
  (<), (<=), (>), (>=) :: a -> a -> Bool
  max, min :: a -> a -> a
  compare x y
    | x == y = EQ
    | x <= y = LT
    | otherwise = GT
  x < y = case compare x y of LT -> True; _ -> False
  x <= y = case compare x y of GT -> False; _ -> True
  x > y = case compare x y of GT -> True; _ -> False
  x >= y = case compare x y of LT -> False; _ -> True
  max x y = if x <= y then y else x
  min x y = if x <= y then x else y

instance Eq Int where
  (==) = primIntEqual
  x /= y = not (primIntEqual x y)

instance Ord Int where
  {-# INLINE compare #-}
  compare x y
    | primIntLess x y = LT
    | primIntEqual x y = EQ
    | otherwise = GT
  (<) = primIntLess
  (<=) = primIntLessEqual
  x > y = primIntLess y x
  x >= y = primIntLessEqual y x

instance Eq Char where
  x == y = ord x == ord y
  x /= y = ord x /= ord y

instance Ord Char where
  {-# INLINE compare #-}
  compare x y = compare (ord x) (ord y)
  x < y = ord x < ord y
  x <= y = ord x <= ord y
  x > y = ord x > ord y
  x >= y = ord x >= ord y

instance Eq a => Eq [a] where
  (==) = go
    where
      go (x : xs) (y : ys) = x == y && go xs ys
      go [] [] = True
      go _ _ = False

instance Ord a => Ord [a] where
  compare = go
    where
      go (x : xs) (y : ys) = case compare x y of
        EQ -> go xs ys
        unequal -> unequal
      go [] [] = EQ
      go [] _ = LT
      go _ [] = GT

equalStrings :: String -> String -> Bool
equalStrings = (==)

comparing :: Ord b => (a -> b) -> a -> a -> Ordering
comparing key x y = compare (key x) (key y)
