-- | Semigroups and monoids, with their instances for the Prelude's types.
module Cem.Semigroup where

import Cem.Basic
import Cem.Build
import Cem.Number
import Cem.Order
import Cem.Prim
import Prelude ()

infixr 6 <>

class Semigroup a where
  (<>) :: a -> a -> a
  sconcat :: NonEmpty a -> a
  stimes :: Integral b => b -> a -> a
  sconcat (x :| []) = x
  sconcat (x :| y : ys) = x <> sconcat (y :| ys)
  stimes count x
    | count <= 0 = error "stimes: positive multiplier expected"
    | otherwise = byDoubling count x

class Semigroup a => Monoid a where
  mempty :: a
  mappend :: a -> a -> a
  mconcat :: [a] -> a
  mappend = (<>)
  {-# INLINE mconcat #-}
  mconcat = listFoldr mappend mempty

-- | A positive number of copies, in a logarithmic number of steps.
byDoubling :: (Integral b, Semigroup a) => b -> a -> a
byDoubling count x
  | count == 1 = x
  | even count = pairs
  | otherwise = pairs <> x
  where
    pairs = byDoubling (count `quot` 2) (x <> x)

stimesMonoid :: (Integral b, Monoid a) => b -> a -> a
stimesMonoid count x
  | count < 0 = error "stimesMonoid: negative multiplier"
  | count == 0 = mempty
  | otherwise = byDoubling count x

stimesIdempotent :: Integral b => b -> a -> a
stimesIdempotent count x = if count <= 0 then error "stimesIdempotent: positive multiplier expected" else x

stimesIdempotentMonoid :: (Integral b, Monoid a) => b -> a -> a
stimesIdempotentMonoid count x
  | count < 0 = error "stimesIdempotentMonoid: negative multiplier"
  | count == 0 = mempty
  | otherwise = x

instance Semigroup [a] where
  (<>) = (++)
  stimes count xs
    | count < 0 = error "stimes: [], negative multiplier"
    | count == 0 = []
    | otherwise = xs ++ stimes (count - 1) xs

instance Monoid [a] where
  mempty = []
  {-# INLINE mconcat #-}
  mconcat lists = [x | xs <- lists, x <- xs]

instance Semigroup (NonEmpty a) where
  (x :| xs) <> ~(y :| ys) = x :| xs ++ y : ys

instance Semigroup Ordering where
  EQ <> next = next
  unequal <> _ = unequal
  stimes = stimesIdempotentMonoid

instance Monoid Ordering where
  mempty = EQ

instance Semigroup a => Semigroup (Maybe a) where
  Nothing <> y = y
  x <> Nothing = x
  Just x <> Just y = Just (x <> y)
  stimes count option
    | count < 0, Just _ <- option = error "stimes: Maybe, negative multiplier"
    | count <= 0 = Nothing
    | otherwise = case option of
        Nothing -> Nothing
        Just x -> Just (stimes count x)

instance Semigroup a => Monoid (Maybe a) where
  mempty = Nothing

instance Semigroup (Either a b) where
  Left _ <> y = y
  x <> _ = x
  stimes = stimesIdempotent

instance Semigroup b => Semigroup (a -> b) where
  f <> g = \x -> f x <> g x
  stimes count f = stimes count . f

instance Monoid b => Monoid (a -> b) where
  mempty _ = mempty

instance Semigroup () where
  _ <> _ = ()
  sconcat _ = ()
  stimes _ _ = ()

instance Monoid () where
  mempty = ()
  mconcat _ = ()

instance (Semigroup a, Semigroup b) => Semigroup (a, b) where
  (a, b) <> (a', b') = (a <> a', b <> b')
  stimes count (a, b) = (stimes count a, stimes count b)

instance (Monoid a, Monoid b) => Monoid (a, b) where
  mempty = (mempty, mempty)

instance (Semigroup a, Semigroup b, Semigroup c) => Semigroup (a, b, c) where
  (a, b, c) <> (a', b', c') = (a <> a', b <> b', c <> c')
  stimes count (a, b, c) = (stimes count a, stimes count b, stimes count c)

instance (Monoid a, Monoid b, Monoid c) => Monoid (a, b, c) where
  mempty = (mempty, mempty, mempty)

instance (Semigroup a, Semigroup b, Semigroup c, Semigroup d) => Semigroup (a, b, c, d) where
  (a, b, c, d) <> (a', b', c', d') = (a <> a', b <> b', c <> c', d <> d')
  stimes count (a, b, c, d) = (stimes count a, stimes count b, stimes count c, stimes count d)

instance (Monoid a, Monoid b, Monoid c, Monoid d) => Monoid (a, b, c, d) where
  mempty = (mempty, mempty, mempty, mempty)

instance (Semigroup a, Semigroup b, Semigroup c, Semigroup d, Semigroup e) => Semigroup (a, b, c, d, e) where
  (a, b, c, d, e) <> (a', b', c', d', e') = (a <> a', b <> b', c <> c', d <> d', e <> e')
  stimes count (a, b, c, d, e) = (stimes count a, stimes count b, stimes count c, stimes count d, stimes count e)

instance (Monoid a, Monoid b, Monoid c, Monoid d, Monoid e) => Monoid (a, b, c, d, e) where
  mempty = (mempty, mempty, mempty, mempty, mempty)
