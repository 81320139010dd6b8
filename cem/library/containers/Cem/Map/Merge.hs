-- | Merging two maps by three tactics: for keys of the first alone, of the second alone, and of both.
module Cem.Map.Merge where

import Cem.Map.Tree (Map (..), linkMaybe, splitLookup)
import Control.Applicative (liftA3)
import Data.Functor.Identity
import qualified Data.Map.Lazy as Map

-- | What to do with a whole subtree, which may be quick, and with one entry.
data WhenMissing f k x y = WhenMissing (Map k x -> f (Map k y)) (k -> x -> f (Maybe y))

newtype WhenMatched f k x y z = WhenMatched (k -> x -> y -> f (Maybe z))

type SimpleWhenMissing = WhenMissing Identity

type SimpleWhenMatched = WhenMatched Identity

runWhenMissing :: WhenMissing f k x y -> k -> x -> f (Maybe y)
runWhenMissing (WhenMissing _ entry) = entry

runWhenMatched :: WhenMatched f k x y z -> k -> x -> y -> f (Maybe z)
runWhenMatched (WhenMatched both) = both

merge ::
  Ord k =>
  SimpleWhenMissing k a c -> SimpleWhenMissing k b c -> SimpleWhenMatched k a b c -> Map k a -> Map k b -> Map k c
merge onlyFirst onlySecond both first = runIdentity . mergeA onlyFirst onlySecond both first

-- | The effects come in the order of the keys.
mergeA ::
  (Applicative f, Ord k) =>
  WhenMissing f k a c -> WhenMissing f k b c -> WhenMatched f k a b c -> Map k a -> Map k b -> f (Map k c)
mergeA (WhenMissing onlyFirst entry) (WhenMissing onlySecond _) (WhenMatched both) = go
  where
    go Tip second = onlySecond second
    go first Tip = onlyFirst first
    go (Bin _ key x left right) second = case splitLookup key second of
      (below, found, above) ->
        liftA3 (flip (linkMaybe key)) (go left below) (maybe (entry key x) (both key x) found) (go right above)

-- The tactics that compute no value

dropMissing :: Applicative f => WhenMissing f k x y
dropMissing = WhenMissing (const (pure Tip)) (\_ _ -> pure Nothing)

preserveMissing :: Applicative f => WhenMissing f k x x
preserveMissing = WhenMissing pure (const (pure . Just))

filterMissing :: Applicative f => (k -> x -> Bool) -> WhenMissing f k x x
filterMissing keep = filterAMissing (\key -> pure . keep key)

filterAMissing :: Applicative f => (k -> x -> f Bool) -> WhenMissing f k x x
filterAMissing keep = eachMissing (\key x -> (\kept -> if kept then Just x else Nothing) <$> keep key x)

eachMissing :: Applicative f => (k -> x -> f (Maybe y)) -> WhenMissing f k x y
eachMissing entry = WhenMissing (Map.traverseMaybeWithKey entry) entry
