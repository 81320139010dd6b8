-- | Show for a type constructor, given the ways to show one value of each parameter, and a list of them.
module Cem.Lifted.Show where

import Cem.Basic (NonEmpty (..))
import Cem.Show (showSequence)
import Cem.Solo
import Data.Functor.Const
import Data.Functor.Identity
import Data.Ord (Down (..))
import Data.Proxy (Proxy (..))

type ShowsOne a = Int -> a -> ShowS
type ShowsSeveral a = [a] -> ShowS

class Show1 f where
  liftShowsPrec :: ShowsOne a -> ShowsSeveral a -> Int -> f a -> ShowS
  liftShowList :: ShowsOne a -> ShowsSeveral a -> [f a] -> ShowS
  liftShowList one several = showSequence '[' ']' (liftShowsPrec one several 0)

class Show2 f where
  liftShowsPrec2 :: ShowsOne a -> ShowsSeveral a -> ShowsOne b -> ShowsSeveral b -> Int -> f a b -> ShowS
  liftShowList2 :: ShowsOne a -> ShowsSeveral a -> ShowsOne b -> ShowsSeveral b -> [f a b] -> ShowS
  liftShowList2 a as b bs = showSequence '[' ']' (liftShowsPrec2 a as b bs 0)

showsPrec1 :: (Show1 f, Show a) => Int -> f a -> ShowS
showsPrec1 = liftShowsPrec showsPrec showList

showsPrec2 :: (Show2 f, Show a, Show b) => Int -> f a b -> ShowS
showsPrec2 = liftShowsPrec2 showsPrec showList showsPrec showList

-- A constructor with its fields

showsUnaryWith :: ShowsOne a -> String -> Int -> a -> ShowS
showsUnaryWith field name outer x = showParen (outer > 10) (showString (name ++ " ") . field 11 x)

showsBinaryWith :: ShowsOne a -> ShowsOne b -> String -> Int -> a -> b -> ShowS
showsBinaryWith first second name outer x = showsUnaryWith second (name ++ ' ' : first 11 x "") outer

showsUnary :: Show a => String -> Int -> a -> ShowS
showsUnary = showsUnaryWith showsPrec

showsUnary1 :: (Show1 f, Show a) => String -> Int -> f a -> ShowS
showsUnary1 = showsUnaryWith showsPrec1

showsBinary1 :: (Show1 f, Show1 g, Show a) => String -> Int -> f a -> g a -> ShowS
showsBinary1 = showsBinaryWith showsPrec1 showsPrec1

-- One type constructor inside another

showsNested :: (Show1 f, Show1 g) => ShowsOne a -> ShowsSeveral a -> ShowsOne (f (g a))
showsNested one several = liftShowsPrec (liftShowsPrec one several) (liftShowList one several)

showsPairs :: Show1 f => ShowsOne a -> ShowsSeveral a -> ShowsOne b -> ShowsSeveral b -> ShowsOne (f (a, b))
showsPairs a as b bs = liftShowsPrec (liftShowsPrec2 a as b bs) (liftShowList2 a as b bs)

-- Instances

instance Show1 [] where
  liftShowsPrec _ several _ = several

instance Show1 NonEmpty where
  liftShowsPrec one several outer (x :| xs) = showParen (outer > 5) (one 6 x . showString " :| " . several xs)

instance Show1 Maybe where
  liftShowsPrec one _ outer = maybe (showString "Nothing") (showsUnaryWith one "Just" outer)

instance Show1 Identity where liftShowsPrec one _ outer = showsUnaryWith one "Identity" outer . runIdentity
instance Show1 Solo where liftShowsPrec one _ outer = showsUnaryWith one "MkSolo" outer . getSolo
instance Show1 Down where liftShowsPrec one _ outer = showsUnaryWith one "Down" outer . getDown
instance Show1 Proxy where liftShowsPrec _ _ _ _ = showString "Proxy"

instance Show2 Either where
  liftShowsPrec2 left _ right _ outer = either (showsUnaryWith left "Left" outer) (showsUnaryWith right "Right" outer)

instance Show2 Const where
  liftShowsPrec2 one _ _ _ outer = showsUnaryWith one "Const" outer . getConst

instance Show2 (,) where
  liftShowsPrec2 f _ g _ _ (a, b) = showSequence '(' ')' id [f 0 a, g 0 b]

instance Show x => Show2 ((,,) x) where
  liftShowsPrec2 f _ g _ _ (x, a, b) = showSequence '(' ')' id [shows x, f 0 a, g 0 b]

instance (Show x, Show y) => Show2 ((,,,) x y) where
  liftShowsPrec2 f _ g _ _ (x, y, a, b) = showSequence '(' ')' id [shows x, shows y, f 0 a, g 0 b]

instance Show a => Show1 (Either a) where liftShowsPrec = liftShowsPrec2 showsPrec showList
instance Show a => Show1 (Const a) where liftShowsPrec = liftShowsPrec2 showsPrec showList
instance Show a => Show1 ((,) a) where liftShowsPrec = liftShowsPrec2 showsPrec showList
instance (Show a, Show b) => Show1 ((,,) a b) where liftShowsPrec = liftShowsPrec2 showsPrec showList
instance (Show a, Show b, Show c) => Show1 ((,,,) a b c) where liftShowsPrec = liftShowsPrec2 showsPrec showList
