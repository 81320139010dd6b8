{-# OPTIONS_GHC -w #-}
{-# LANGUAGE TypeFamilies, PatternSynonyms #-}
module Lib (C(..), R(..), U(..), V(..), N(..), X(..), Abs, mk, module Data.Maybe, sort, Y(Y1), K(k1), pattern PP, Fam) where
import Data.Maybe (fromJust, isJust)
import Data.List
import Data.Char
class C a where { type A a; m1 :: a; m2 :: a; m3 :: a }
data R = R {f1, f2, f3 :: Int}
data U = U1 | U2
data V = V {v1 :: Int, v2 :: Int}
newtype N = N Int deriving Show
data X = X1 | X2
data Abs = Abs Int | Unused {uf :: Int}
data Y = Y1 | Y2
class K a where { k1 :: a; k2 :: a }
mk :: Abs
mk = Abs 1
pattern PP, QQ :: Int
pattern PP = 1
pattern QQ = 2
type family Fam a
type family Fam2 a
type instance Fam2 Int = Bool
data family DF a
data instance DF Int = DF1
inl :: Int
inl = 1
{-# INLINE inl #-}
infixl 5 +++
(+++) :: a -> a -> a
a +++ _ = a
