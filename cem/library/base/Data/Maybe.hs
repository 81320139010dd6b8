-- | Optional values.
module Data.Maybe
  ( Maybe (..), maybe, isJust, isNothing, fromJust, fromMaybe, listToMaybe, maybeToList, catMaybes, mapMaybe
  ) where

import Cem.Build (build)

isJust, isNothing :: Maybe a -> Bool
isJust = maybe False (const True)
isNothing = not . isJust

fromJust :: Maybe a -> a
fromJust = fromMaybe (error "Maybe.fromJust: Nothing")

fromMaybe :: a -> Maybe a -> a
fromMaybe fallback = maybe fallback id

{-# INLINE listToMaybe #-}
listToMaybe :: [a] -> Maybe a
listToMaybe = foldr (\x _ -> Just x) Nothing

maybeToList :: Maybe a -> [a]
maybeToList = maybe [] (: [])

{-# INLINE catMaybes #-}
catMaybes :: [Maybe a] -> [a]
catMaybes items = [x | Just x <- items]

{-# INLINE mapMaybe #-}
mapMaybe :: (a -> Maybe b) -> [a] -> [b]
mapMaybe f items = build (\cons nil -> foldr (\x later -> maybe later (`cons` later) (f x)) nil items)
