-- | Types that consume their parameter, and so map a function the other way round.
module Data.Functor.Contravariant where

import qualified Control.Category as Category
import Data.Function (on)
import Data.Functor (void)
import Data.Functor.Const
import Data.Monoid (Alt (..))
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

instance Contravariant f => Contravariant (Alt f) where
  contramap f = Alt . contramap f . getAlt

newtype Op result a = Op {getOp :: a -> result}
  deriving (Semigroup, Monoid)

instance Contravariant (Op result) where
  contramap f (Op consume) = Op (consume . f)

instance Category.Category Op where
  id = Op id
  Op f . Op g = Op (g . f)

-- Arithmetic is on the results.

instance Num result => Num (Op result a) where
  Op f + Op g = Op (liftA2 (+) f g)
  Op f - Op g = Op (liftA2 (-) f g)
  Op f * Op g = Op (liftA2 (*) f g)
  abs (Op f) = Op (abs . f)
  signum (Op f) = Op (signum . f)
  fromInteger = Op . const . fromInteger

instance Fractional result => Fractional (Op result a) where
  Op f / Op g = Op (liftA2 (/) f g)
  recip (Op f) = Op (recip . f)
  fromRational = Op . const . fromRational

instance Floating result => Floating (Op result a) where
  pi = Op (const pi)
  Op f ** Op g = Op (liftA2 (**) f g)
  logBase (Op f) (Op g) = Op (liftA2 logBase f g)
  exp (Op f) = Op (exp . f)
  log (Op f) = Op (log . f)
  sqrt (Op f) = Op (sqrt . f)
  sin (Op f) = Op (sin . f)
  cos (Op f) = Op (cos . f)
  tan (Op f) = Op (tan . f)
  asin (Op f) = Op (asin . f)
  acos (Op f) = Op (acos . f)
  atan (Op f) = Op (atan . f)
  sinh (Op f) = Op (sinh . f)
  cosh (Op f) = Op (cosh . f)
  tanh (Op f) = Op (tanh . f)
  asinh (Op f) = Op (asinh . f)
  acosh (Op f) = Op (acosh . f)
  atanh (Op f) = Op (atanh . f)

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
