-- | The general way to merge two maps, with tactics that evaluate the values they compute.
module Data.Map.Merge.Strict (module Data.Map.Merge.Strict, module Shared) where

import Cem.Container (forceMaybe)
import qualified Data.Map.Merge.Lazy as Lazy
import Data.Map.Merge.Lazy as Shared hiding
  ( mapMaybeMissing, mapMissing, traverseMaybeMissing, traverseMissing, zipWithAMatched, zipWithMatched,
    zipWithMaybeAMatched, zipWithMaybeMatched
  )

zipWithMaybeAMatched :: Applicative f => (k -> x -> y -> f (Maybe z)) -> WhenMatched f k x y z
zipWithMaybeAMatched f = Lazy.zipWithMaybeAMatched (\key x y -> forceMaybe <$> f key x y)

zipWithAMatched :: Applicative f => (k -> x -> y -> f z) -> WhenMatched f k x y z
zipWithAMatched f = zipWithMaybeAMatched (\key x y -> Just <$> f key x y)

zipWithMaybeMatched :: Applicative f => (k -> x -> y -> Maybe z) -> WhenMatched f k x y z
zipWithMaybeMatched f = zipWithMaybeAMatched (\key x y -> pure (f key x y))

zipWithMatched :: Applicative f => (k -> x -> y -> z) -> WhenMatched f k x y z
zipWithMatched f = zipWithAMatched (\key x y -> pure (f key x y))

traverseMaybeMissing :: Applicative f => (k -> x -> f (Maybe y)) -> WhenMissing f k x y
traverseMaybeMissing f = Lazy.traverseMaybeMissing (\key x -> forceMaybe <$> f key x)

traverseMissing :: Applicative f => (k -> x -> f y) -> WhenMissing f k x y
traverseMissing f = traverseMaybeMissing (\key x -> Just <$> f key x)

mapMaybeMissing :: Applicative f => (k -> x -> Maybe y) -> WhenMissing f k x y
mapMaybeMissing f = traverseMaybeMissing (\key x -> pure (f key x))

mapMissing :: Applicative f => (k -> x -> y) -> WhenMissing f k x y
mapMissing f = traverseMissing (\key x -> pure (f key x))

preserveMissing' :: Applicative f => WhenMissing f k x x
preserveMissing' = mapMissing (const id)
