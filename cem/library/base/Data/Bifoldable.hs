-- | Structures that can be folded over both of their last two parameters.
module Data.Bifoldable where

import Cem.Foldable (emptyStructureError)
import Control.Applicative
import Data.Foldable
import Data.Functor (void)
import Data.Monoid (Endo (..))

{-# NEWER biasum, bifoldl1, bifoldlM, bifoldr1, bifoldrM, bimaximumBy, biminimumBy, bimsum #-}

class Bifoldable p where
  {-# MINIMAL bifoldr | bifoldMap #-}
  bifold :: Monoid m => p m m -> m
  bifoldMap :: Monoid m => (a -> m) -> (b -> m) -> p a b -> m
  bifoldr :: (a -> c -> c) -> (b -> c -> c) -> c -> p a b -> c
  bifoldl :: (c -> a -> c) -> (c -> b -> c) -> c -> p a b -> c
  bifold = bifoldMap id id
  bifoldMap f g = bifoldr ((<>) . f) ((<>) . g) mempty
  bifoldr f g end both = bifoldMap (Endo . f) (Endo . g) both `appEndo` end
  bifoldl f g start = foldl (\total -> either (f total) (g total)) start . bifoldMap (pure . Left) (\b -> [Right b])

instance Bifoldable Either where
  bifoldMap = either

instance Bifoldable Const where
  bifoldMap f _ = f . getConst

instance Bifoldable (,) where
  bifoldMap f g pair = f (fst pair) <> g (snd pair)

instance Bifoldable ((,,) x) where
  bifoldMap f g ~(_, a, b) = f a <> g b

instance Bifoldable ((,,,) x y) where
  bifoldMap f g ~(_, _, a, b) = f a <> g b

instance Bifoldable ((,,,,) x y z) where
  bifoldMap f g ~(_, _, _, a, b) = f a <> g b

instance Bifoldable ((,,,,,) x y z w) where
  bifoldMap f g ~(_, _, _, _, a, b) = f a <> g b

instance Bifoldable ((,,,,,,) x y z w v) where
  bifoldMap f g ~(_, _, _, _, _, a, b) = f a <> g b

-- The rest are the functions of Data.Foldable, on the list of both kinds of element.

biList :: Bifoldable p => p a a -> [a]
biList = bifoldr (:) (:) []

biconcatMap :: Bifoldable p => (a -> [c]) -> (b -> [c]) -> p a b -> [c]
biconcatMap = bifoldMap

biconcat :: Bifoldable p => p [a] [a] -> [a]
biconcat = bifold

bifoldl' :: Bifoldable p => (c -> a -> c) -> (c -> b -> c) -> c -> p a b -> c
bifoldl' f g = bifoldl (f $!) (g $!)

bifoldr' :: Bifoldable p => (a -> c -> c) -> (b -> c -> c) -> c -> p a b -> c
bifoldr' f g = bifoldr (($!) . f) (($!) . g)

bitraverse_, bimapM_ :: (Bifoldable p, Applicative f) => (a -> f c) -> (b -> f d) -> p a b -> f ()
bitraverse_ f g = sequenceA_ . bifoldMap (\a -> [void (f a)]) (\b -> [void (g b)])
bimapM_ = bitraverse_

bifor_, biforM_ :: (Bifoldable p, Applicative f) => p a b -> (a -> f c) -> (b -> f d) -> f ()
bifor_ both f g = bitraverse_ f g both
biforM_ = bifor_

bisequence_, bisequenceA_ :: (Bifoldable p, Applicative f) => p (f a) (f b) -> f ()
bisequence_ = bitraverse_ id id
bisequenceA_ = bisequence_

binull :: Bifoldable p => p a b -> Bool
binull = biall (const False) (const False)

bilength :: Bifoldable p => p a b -> Int
bilength = bifoldl' (\count _ -> count + 1) (\count _ -> count + 1) 0

biany, biall :: Bifoldable p => (a -> Bool) -> (b -> Bool) -> p a b -> Bool
biany f g = bifoldr ((||) . f) ((||) . g) False
biall f g = not . biany (not . f) (not . g)

biand, bior :: Bifoldable p => p Bool Bool -> Bool
biand = and . biList
bior = or . biList

bielem, binotElem :: (Bifoldable p, Eq a) => a -> p a a -> Bool
bielem x = elem x . biList
binotElem x = notElem x . biList

bifind :: Bifoldable p => (a -> Bool) -> p a a -> Maybe a
bifind test = find test . biList

bisum, biproduct :: (Bifoldable p, Num a) => p a a -> a
bisum = sum . biList
biproduct = product . biList

bimaximum, biminimum :: (Bifoldable p, Ord a) => p a a -> a
bimaximum = maximum . biList
biminimum = minimum . biList

bimaximumBy, biminimumBy :: Bifoldable p => (a -> a -> Ordering) -> p a a -> a
bimaximumBy order = maximumBy order . biList
biminimumBy order = minimumBy order . biList

bifoldr1, bifoldl1 :: Bifoldable p => (a -> a -> a) -> p a a -> a
bifoldr1 step both = if binull both then emptyStructureError "bifoldr1" else foldr1 step (biList both)
bifoldl1 step both = if binull both then emptyStructureError "bifoldl1" else foldl1 step (biList both)

bifoldrM :: (Bifoldable p, Monad m) => (a -> c -> m c) -> (b -> c -> m c) -> c -> p a b -> m c
bifoldrM f g end = foldrM id end . bifoldMap (\a -> [f a]) (\b -> [g b])

bifoldlM :: (Bifoldable p, Monad m) => (c -> a -> m c) -> (c -> b -> m c) -> c -> p a b -> m c
bifoldlM f g start = foldlM (\total -> either (f total) (g total)) start . bifoldMap (pure . Left) (\b -> [Right b])

biasum, bimsum :: (Bifoldable p, Alternative f) => p (f a) (f a) -> f a
biasum = asum . biList
bimsum = biasum
