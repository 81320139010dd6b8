-- | Eq and Ord for a type constructor, given the same operation on its parameters.
module Cem.Lifted.Compare where

import Cem.Basic (NonEmpty (..))
import Cem.Foldable (toList)
import Cem.Solo
import Data.Functor.Const
import Data.Functor.Identity
import Data.Ord (Down (..))
import Data.Proxy (Proxy)

class Eq1 f where
  liftEq :: (a -> b -> Bool) -> f a -> f b -> Bool

class Eq1 f => Ord1 f where
  liftCompare :: (a -> b -> Ordering) -> f a -> f b -> Ordering

class Eq2 f where
  liftEq2 :: (a -> b -> Bool) -> (c -> d -> Bool) -> f a c -> f b d -> Bool

class Eq2 f => Ord2 f where
  liftCompare2 :: (a -> b -> Ordering) -> (c -> d -> Ordering) -> f a c -> f b d -> Ordering

eq1 :: (Eq1 f, Eq a) => f a -> f a -> Bool
eq1 = liftEq (==)

compare1 :: (Ord1 f, Ord a) => f a -> f a -> Ordering
compare1 = liftCompare compare

eq2 :: (Eq2 f, Eq a, Eq b) => f a b -> f a b -> Bool
eq2 = liftEq2 (==) (==)

compare2 :: (Ord2 f, Ord a, Ord b) => f a b -> f a b -> Ordering
compare2 = liftCompare2 compare compare

instance Eq1 [] where
  liftEq same (x : xs) (y : ys) = same x y && liftEq same xs ys
  liftEq _ xs ys = null xs && null ys

instance Ord1 [] where
  liftCompare order (x : xs) (y : ys) = order x y <> liftCompare order xs ys
  liftCompare _ xs ys = compare (null ys) (null xs)

instance Eq1 NonEmpty where liftEq same xs = liftEq same (toList xs) . toList
instance Ord1 NonEmpty where liftCompare order xs = liftCompare order (toList xs) . toList
instance Eq1 Maybe where liftEq same x = liftEq same (toList x) . toList
instance Ord1 Maybe where liftCompare order x = liftCompare order (toList x) . toList
instance Eq1 Identity where liftEq same (Identity x) = same x . runIdentity
instance Ord1 Identity where liftCompare order (Identity x) = order x . runIdentity
instance Eq1 Solo where liftEq same (MkSolo x) (MkSolo y) = same x y
instance Ord1 Solo where liftCompare order (MkSolo x) (MkSolo y) = order x y
instance Eq1 Down where liftEq same (Down x) = same x . getDown
instance Ord1 Down where liftCompare order (Down x) = order x . getDown
instance Eq1 Proxy where liftEq _ _ _ = True
instance Ord1 Proxy where liftCompare _ _ _ = EQ

instance Eq2 Either where
  liftEq2 same _ (Left x) (Left y) = same x y
  liftEq2 _ same (Right x) (Right y) = same x y
  liftEq2 _ _ _ _ = False

instance Ord2 Either where
  liftCompare2 order _ (Left x) = either (order x) (const LT)
  liftCompare2 _ order (Right x) = either (const GT) (order x)

instance Eq2 (,) where liftEq2 first second (a, b) (a', b') = first a a' && second b b'
instance Ord2 (,) where liftCompare2 first second (a, b) (a', b') = first a a' <> second b b'
instance Eq x => Eq2 ((,,) x) where liftEq2 f g (x, a, b) (x', a', b') = x == x' && f a a' && g b b'
instance Ord x => Ord2 ((,,) x) where liftCompare2 f g (x, a, b) (x', a', b') = compare x x' <> f a a' <> g b b'
instance Eq2 Const where liftEq2 same _ (Const x) = same x . getConst
instance Ord2 Const where liftCompare2 order _ (Const x) = order x . getConst

instance (Eq x, Eq y) => Eq2 ((,,,) x y) where
  liftEq2 f g (x, y, a, b) (x', y', a', b') = (x, y) == (x', y') && f a a' && g b b'

instance (Ord x, Ord y) => Ord2 ((,,,) x y) where
  liftCompare2 f g (x, y, a, b) (x', y', a', b') = compare (x, y) (x', y') <> f a a' <> g b b'

instance Eq a => Eq1 (Either a) where liftEq = liftEq2 (==)
instance Ord a => Ord1 (Either a) where liftCompare = liftCompare2 compare
instance Eq a => Eq1 (Const a) where liftEq = liftEq2 (==)
instance Ord a => Ord1 (Const a) where liftCompare = liftCompare2 compare
instance Eq a => Eq1 ((,) a) where liftEq = liftEq2 (==)
instance Ord a => Ord1 ((,) a) where liftCompare = liftCompare2 compare
instance (Eq a, Eq b) => Eq1 ((,,) a b) where liftEq = liftEq2 (==)
instance (Ord a, Ord b) => Ord1 ((,,) a b) where liftCompare = liftCompare2 compare
instance (Eq a, Eq b, Eq c) => Eq1 ((,,,) a b c) where liftEq = liftEq2 (==)
instance (Ord a, Ord b, Ord c) => Ord1 ((,,,) a b c) where liftCompare = liftCompare2 compare
