-- | Values of one type or another.
module Data.Either
  ( Either (..), either, lefts, rights, partitionEithers, isLeft, isRight, fromLeft, fromRight
  ) where

lefts :: [Either a b] -> [a]
lefts items = [a | Left a <- items]

rights :: [Either a b] -> [b]
rights items = [b | Right b <- items]

partitionEithers :: [Either a b] -> ([a], [b])
partitionEithers [] = ([], [])
partitionEithers (item : items) = case item of
  Left a -> (a : as, bs)
  Right b -> (as, b : bs)
  where
    (as, bs) = partitionEithers items

isLeft, isRight :: Either a b -> Bool
isLeft = either (const True) (const False)
isRight = not . isLeft

fromLeft :: a -> Either a b -> a
fromLeft fallback = either id (const fallback)

fromRight :: b -> Either a b -> b
fromRight fallback = either (const fallback) id
