-- | Eq, Ord and Show for a type constructor, given the same operation on its parameter.
module Data.Functor.Classes where

import Cem.Show (showSequence)
import Data.Functor (void)
import Data.Functor.Const
import Data.Functor.Identity
import Data.List.NonEmpty (NonEmpty (..), toList)

class Eq1 f where
  liftEq :: (a -> b -> Bool) -> f a -> f b -> Bool

class Eq1 f => Ord1 f where
  liftCompare :: (a -> b -> Ordering) -> f a -> f b -> Ordering

class Show1 f where
  liftShowsPrec :: (Int -> a -> ShowS) -> ([a] -> ShowS) -> Int -> f a -> ShowS
  liftShowList :: (Int -> a -> ShowS) -> ([a] -> ShowS) -> [f a] -> ShowS
  liftShowList one several = showSequence '[' ']' (liftShowsPrec one several 0)

eq1 :: (Eq1 f, Eq a) => f a -> f a -> Bool
eq1 = liftEq (==)

compare1 :: (Ord1 f, Ord a) => f a -> f a -> Ordering
compare1 = liftCompare compare

showsPrec1 :: (Show1 f, Show a) => Int -> f a -> ShowS
showsPrec1 = liftShowsPrec showsPrec showList

-- A constructor with its fields

showsUnaryWith :: (Int -> a -> ShowS) -> String -> Int -> a -> ShowS
showsUnaryWith field name outer x = showParen (outer > 10) (showString (name ++ " ") . field 11 x)

showsBinaryWith :: (Int -> a -> ShowS) -> (Int -> b -> ShowS) -> String -> Int -> a -> b -> ShowS
showsBinaryWith first second name outer x = showsUnaryWith second (name ++ ' ' : first 11 x "") outer

-- Instances

instance Eq1 [] where
  liftEq same (x : xs) (y : ys) = same x y && liftEq same xs ys
  liftEq _ xs ys = null xs && null ys

instance Ord1 [] where
  liftCompare order (x : xs) (y : ys) = order x y <> liftCompare order xs ys
  liftCompare _ xs ys = compare (null ys) (null xs)

instance Show1 [] where
  liftShowsPrec _ several _ = several

instance Eq1 NonEmpty where
  liftEq same xs = liftEq same (toList xs) . toList

instance Ord1 NonEmpty where
  liftCompare order xs = liftCompare order (toList xs) . toList

instance Show1 NonEmpty where
  liftShowsPrec one several outer (x :| xs) = showParen (outer > 5) (one 6 x . showString " :| " . several xs)

instance Eq1 Maybe where
  liftEq same (Just x) (Just y) = same x y
  liftEq _ x y = null x && null y

instance Ord1 Maybe where
  liftCompare order x y = liftCompare order (maybe [] pure x) (maybe [] pure y)

instance Show1 Maybe where
  liftShowsPrec one _ outer = maybe (showString "Nothing") (showsUnaryWith one "Just" outer)

instance Eq e => Eq1 (Either e) where
  liftEq same (Right x) (Right y) = same x y
  liftEq _ x y = void x == void y

instance Ord e => Ord1 (Either e) where
  liftCompare order (Right x) (Right y) = order x y
  liftCompare _ x y = compare (void x) (void y)

instance Show e => Show1 (Either e) where
  liftShowsPrec one _ outer = either (showsUnaryWith showsPrec "Left" outer) (showsUnaryWith one "Right" outer)

instance Eq e => Eq1 ((,) e) where
  liftEq same (e, x) (e', y) = e == e' && same x y

instance Ord e => Ord1 ((,) e) where
  liftCompare order (e, x) (e', y) = compare e e' <> order x y

instance Show e => Show1 ((,) e) where
  liftShowsPrec one _ _ (e, x) = showSequence '(' ')' id [shows e, one 0 x]

instance Eq1 Identity where liftEq same (Identity x) = same x . runIdentity
instance Ord1 Identity where liftCompare order (Identity x) = order x . runIdentity
instance Show1 Identity where liftShowsPrec one _ outer = showsUnaryWith one "Identity" outer . runIdentity

instance Eq e => Eq1 (Const e) where liftEq _ (Const e) = (e ==) . getConst
instance Ord e => Ord1 (Const e) where liftCompare _ (Const e) = compare e . getConst
instance Show e => Show1 (Const e) where liftShowsPrec _ _ = showsPrec
