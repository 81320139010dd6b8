-- | Foldable and Traversable. What is built on them goes through 'foldr', so that on lists it fuses.
module Cem.Foldable
  ( Foldable (..), Traversable (..), and, or, any, all, notElem, concat, concatMap, mapM_, sequence_,
    emptyStructureError
  ) where

import Cem.Base
import Cem.List
import Prelude ()

infix 4 `elem`, `notElem`

class Foldable t where
  {-# MINIMAL foldMap | foldr #-}
  fold :: Monoid m => t m -> m
  foldMap, foldMap' :: Monoid m => (a -> m) -> t a -> m
  foldr, foldr' :: (a -> b -> b) -> b -> t a -> b
  foldl, foldl' :: (b -> a -> b) -> b -> t a -> b
  foldr1, foldl1 :: (a -> a -> a) -> t a -> a
  toList :: t a -> [a]
  null :: t a -> Bool
  length :: t a -> Int
  elem :: Eq a => a -> t a -> Bool
  maximum, minimum :: Ord a => t a -> a
  sum, product :: Num a => t a -> a
  fold = foldMap id
  {-# INLINE foldMap #-}
  foldMap f = foldr (\x later -> f x `mappend` later) mempty
  foldMap' f = foldl' (\total x -> total <> f x) mempty
  foldr step end xs = case foldMap (FromRight . step) xs of FromRight steps -> steps end
  foldl step start xs = case foldMap (FromLeft . flip step) xs of FromLeft steps -> steps start
  foldr' step end xs = foldl (\next x -> primOneShot (\total -> next $! step x total)) id xs end
  {-# INLINE foldl' #-}
  foldl' step start xs = foldr (\x next -> primOneShot (\total -> next $! step total x)) id xs start
  foldr1 step = nonEmptyResult "foldr1" . foldr (\x later -> Just (maybe x (step x) later)) Nothing
  foldl1 step = nonEmptyResult "foldl1" . foldl (\earlier x -> Just (maybe x (`step` x) earlier)) Nothing
  {-# INLINE toList #-}
  toList xs = build (\cons nil -> foldr cons nil xs)
  null = foldr (\_ _ -> False) True
  length = foldl' (\count _ -> count + 1) 0
  elem wanted = any (== wanted)
  maximum = nonEmptyResult "maximum" . foldl' (keepBest (>=)) Nothing
  minimum = nonEmptyResult "minimum" . foldl' (keepBest (<=)) Nothing
  sum = foldl' (+) 0
  product = foldl' (*) 1

-- | The steps of a fold, as a monoid.
newtype FromRight b = FromRight (b -> b)

newtype FromLeft b = FromLeft (b -> b)

instance Semigroup (FromRight b) where
  FromRight f <> FromRight g = FromRight (f . g)

instance Monoid (FromRight b) where
  mempty = FromRight id

instance Semigroup (FromLeft b) where
  FromLeft f <> FromLeft g = FromLeft (g . f)

instance Monoid (FromLeft b) where
  mempty = FromLeft id

nonEmptyResult :: String -> Maybe a -> a
nonEmptyResult name = maybe (emptyStructureError name) id

{-# NOINLINE emptyStructureError #-}
emptyStructureError :: String -> a
emptyStructureError name = error (name ++ ": empty structure")

keepBest :: (a -> a -> Bool) -> Maybe a -> a -> Maybe a
keepBest stays (Just best) x | stays best x = Just best
keepBest _ _ x = Just x

{-# INLINE and #-}
{-# INLINE or #-}
and, or :: Foldable t => t Bool -> Bool
and = foldr (&&) True
or = foldr (||) False

{-# INLINE any #-}
{-# INLINE all #-}
any, all :: Foldable t => (a -> Bool) -> t a -> Bool
any test = foldr (\x later -> test x || later) False
all test = foldr (\x later -> test x && later) True

notElem :: (Foldable t, Eq a) => a -> t a -> Bool
notElem x xs = not (x `elem` xs)

{-# INLINE concat #-}
concat :: Foldable t => t [a] -> [a]
concat = concatMap id

{-# INLINE concatMap #-}
concatMap :: Foldable t => (a -> [b]) -> t a -> [b]
concatMap f xs = build (\cons nil -> foldr (\x later -> listFoldr cons later (f x)) nil xs)

{-# INLINE mapM_ #-}
mapM_ :: (Foldable t, Monad m) => (a -> m b) -> t a -> m ()
mapM_ f = foldr (\x later -> f x >> later) (return ())

{-# INLINE sequence_ #-}
sequence_ :: (Foldable t, Monad m) => t (m a) -> m ()
sequence_ = mapM_ id

class (Functor t, Foldable t) => Traversable t where
  {-# MINIMAL traverse | sequenceA #-}
  traverse :: Applicative f => (a -> f b) -> t a -> f (t b)
  sequenceA :: Applicative f => t (f a) -> f (t a)
  mapM :: Monad m => (a -> m b) -> t a -> m (t b)
  sequence :: Monad m => t (m a) -> m (t a)
  traverse f = sequenceA . fmap f
  {-# INLINE sequenceA #-}
  sequenceA = traverse id
  {-# INLINE mapM #-}
  mapM = traverse
  {-# INLINE sequence #-}
  sequence = sequenceA

instance Foldable [] where
  {-# INLINE foldMap #-}
  foldMap f = mconcat . map f
  fold = mconcat
  {-# INLINE foldr #-}
  foldr = listFoldr
  {-# INLINE foldl #-}
  foldl = listFoldl
  {-# INLINE foldl' #-}
  foldl' = listFoldl'
  {-# INLINE foldr1 #-}
  foldr1 = listFoldr1
  {-# INLINE foldl1 #-}
  foldl1 = listFoldl1
  toList xs = xs
  null = listNull
  length = listLength
  elem = listElem
  maximum = listFoldl1With' "maximum" max
  minimum = listFoldl1With' "minimum" min
  {-# INLINE sum #-}
  sum = listFoldl' (+) 0
  {-# INLINE product #-}
  product = listFoldl' (*) 1

instance Traversable [] where
  {-# INLINE traverse #-}
  traverse f = listFoldr (\x later -> liftA2 (:) (f x) later) (pure [])

instance Foldable NonEmpty where
  foldMap f ~(x :| xs) = f x `mappend` foldMap f xs
  foldr step end ~(x :| xs) = step x (listFoldr step end xs)
  foldl step start = listFoldl step start . toList
  foldr1 step = listFoldr1 step . toList
  foldl1 step (x :| xs) = listFoldl step x xs
  toList ~(x :| xs) = x : xs

instance Traversable NonEmpty where
  traverse f ~(x :| xs) = liftA2 (:|) (f x) (traverse f xs)

instance Foldable Maybe where
  foldMap = maybe mempty
  foldr step end = maybe end (`step` end)

instance Traversable Maybe where
  traverse f = maybe (pure Nothing) (fmap Just . f)

instance Foldable (Either e) where
  foldMap = either (const mempty)
  foldr step end = either (const end) (`step` end)

instance Traversable (Either e) where
  traverse f = either (pure . Left) (fmap Right . f)

instance Foldable ((,) a) where
  foldMap f (_, x) = f x
  foldr step end (_, x) = step x end

instance Traversable ((,) a) where
  traverse f (a, x) = (,) a <$> f x
