-- | Types that consume their parameter, and so map a function the other way round.
module Data.Functor.Contravariant where

import Data.Function (on)
import Data.Functor (void)
import Data.Functor.Const
import Data.Proxy

infixl 4 >$, $<, >$<, >$$<

class Contravariant f where
  contramap :: (a -> b) -> f b -> f a
  (>$) :: b -> f b -> f a
  x >$ consumer = contramap (const x) consumer

(>$<) :: Contravariant f => (a -> b) -> f b -> f a
(>$<) = contramap

(>$$<) :: Contravariant f => f b -> (a -> b) -> f a
consumer >$$< f = f >$< consumer

($<) :: Contravariant f => f b -> b -> f a
consumer $< x = x >$ consumer

-- | A type that maps both ways can neither hold its parameter nor use it.
phantom :: (Functor f, Contravariant f) => f a -> f b
phantom x = () >$ void x

instance Contravariant (Const a) where
  contramap _ = Const . getConst

instance Contravariant Proxy where
  contramap _ _ = Proxy

newtype Op result a = Op {getOp :: a -> result}
  deriving (Semigroup, Monoid)

instance Contravariant (Op result) where
  contramap f (Op consume) = Op (consume . f)

newtype Predicate a = Predicate {getPredicate :: a -> Bool}

instance Contravariant Predicate where
  contramap f (Predicate test) = Predicate (test . f)

instance Semigroup (Predicate a) where
  Predicate test <> Predicate other = Predicate (\x -> test x && other x)

instance Monoid (Predicate a) where
  mempty = Predicate (const True)

newtype Comparison a = Comparison {getComparison :: a -> a -> Ordering}
  deriving (Semigroup, Monoid)

instance Contravariant Comparison where
  contramap f (Comparison order) = Comparison (order `on` f)

defaultComparison :: Ord a => Comparison a
defaultComparison = Comparison compare

newtype Equivalence a = Equivalence {getEquivalence :: a -> a -> Bool}

instance Contravariant Equivalence where
  contramap f (Equivalence same) = Equivalence (same `on` f)

instance Semigroup (Equivalence a) where
  Equivalence same <> Equivalence other = Equivalence (\x y -> same x y && other x y)

instance Monoid (Equivalence a) where
  mempty = Equivalence (\_ _ -> True)

defaultEquivalence :: Eq a => Equivalence a
defaultEquivalence = Equivalence (==)

comparisonEquivalence :: Comparison a -> Equivalence a
comparisonEquivalence (Comparison order) = Equivalence (\x -> (== EQ) . order x)
