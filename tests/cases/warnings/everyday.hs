-- Each warning in plain Haskell, beside code that must give none.
{-# LANGUAGE GADTs, EmptyCase, BangPatterns, ViewPatterns, MultiWayIf, LambdaCase, RecordWildCards #-}
{-# LANGUAGE NamedFieldPuns, TypeFamilies, PatternSynonyms #-}
module P where
import Data.Void
import Data.Word
import Data.Int
import Numeric.Natural
import Data.List (sort, nub, foldl')
import Data.Maybe (Maybe(Just, Nothing), fromMaybe)
import Data.Functor.Identity (Identity(..))
import Data.Monoid (Sum(Sum, getSum), Product(Product))
import Data.Char hiding (ord)
import Prelude hiding (lookup)
data T a where { I :: T Int; B :: T Bool }
a1 :: T Int -> Int
a1 I = 1
a1 B = 2
a2 :: T a -> T a -> Int
a2 I I = 1
a2 B B = 2
a2 _ _ = 3
data S = S !Void | U
a3 :: S -> Int
a3 U = 1
a3 (S _) = 2
a4 :: Maybe Void -> Int
a4 Nothing = 1
a5 :: Void -> Int
a5 x = case x of {}
a6 :: Bool -> Int
a6 x = case x of {}
a7 :: Bool -> Bool -> Int
a7 _ True = 1
a7 True True = 2
a7 _ _ = 3
a8 :: Bool -> Int
a8 x | x = 1
     | False = 2
     | otherwise = 3
     | x = 4
a9 :: Maybe Int -> Int
a9 Nothing = 0
a9 x = case x of Just y -> y
b1 :: Maybe Int -> Int
b1 x = case x of { Nothing -> 0; _ -> case x of { Just y -> y; Nothing -> 1 } }
b2 :: [Int] -> Int
b2 (reverse -> []) = 0
b2 (reverse -> (x:_)) = x
b3 :: Int -> Int
b3 x | Just y <- f x = y
     | Nothing <- f x = 0
  where f = Just
b4 :: Int -> Int
b4 x | x > 0 = 1
     | x > 0 = 2
     | True = 3
b5 :: Int
b5 = case Just 1 of { Just x -> x }
b6 :: Int
b6 = case (3::Int) of { 1 -> 1; 3 -> 2 }
b7 :: (Word8, Word8, Int8, Int8, Natural, Int, Word8)
b7 = (-1, 256, -128, 128, -1, 9223372036854775808, negate 300)
b8 :: Word8 -> Int
b8 300 = 1
b8 (-1) = 1
b8 _ = if | True -> 1
data R = R {ra :: Int, rb :: Int} | Q {ra :: Int}
c1 :: R -> Int
c1 R{..} = ra
c1 Q{ra} = 1
c2 :: R -> R
c2 r = r {rb = 1}
c3 :: Int
c3 = let (x, y) = (1, 2); Just _ = Just 'a'; _ = 'b'; !_ = 'c'; (_z, _) = ('a','b'); f n = f n; g = h; h = g; (p, q) = ('a', p) in x
c4 :: IO ()
c4 = do { x <- getLine; let {y = 'a'}; Just z <- return Nothing; x <- getLine; return () }
c5 :: [Int]
c5 = [1 | x <- "a", Just _ <- [Nothing :: Maybe ()], False]
c6 :: Maybe Int -> Int
c6 ~(Just x) = x
c7 :: (Int, Maybe Int) -> Int
c7 = \(id, Just _id) -> let _id = 1 in _id
class C a where { type F a; data D a; m, _n :: a; o :: a; o = m }
instance C Int
c8 :: String -> Int
c8 "a" = 1
c8 ['a'] = 2
c8 "" = 3
c9 :: Bool -> Bool -> Int
c9 x y = case (x, y) of { (True, _) -> if x then 1 else 2; (False, _) -> case x of False -> 1 }
d1 :: Int -> Int
d1 x = x where sort = nub "a"; Just k | x > 0 = Just 'a'
d2 :: Void -> Int
d2 !_ = 1
d3 :: Sum Int -> Identity Int
d3 = undefined
newtype N = N Bool
d4 :: N -> Int
d4 (N _) = 1
d4 (N True) = 2
d5 :: Bool -> Int
d5 x = if x then (case x of True -> 1) else 2
data P2 = P2 Int Int
d6 :: P2
d6 = P2 {}
(e1, e2) = ('a', 'b')
_e3 = 'a'
d7 :: T Int -> Int
d7 t = case t of { I -> 1; _ -> 2 }
d8 :: Bool -> Int
d8 x = let y = x in case x of { True -> 1; False -> case y of False -> 2 }
d9 :: () -> Int
d9 _ | False, False = 1
     | otherwise = 2
