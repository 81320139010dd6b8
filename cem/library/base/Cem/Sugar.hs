-- | Identity functions, with which the compiler gives a type to a term that it has written itself.
module Cem.Sugar where

asInt :: Int -> Int
asInt n = n

asInteger :: Integer -> Integer
asInteger n = n

asRational :: Rational -> Rational
asRational n = n

asIntegral :: Integral a => a -> a
asIntegral n = n

-- The function after `then` must not look at the elements, for they are tuples that the compiler has made.

asTransform :: (forall a. m a -> n a) -> m b -> n b
asTransform f = f

asTransformBy :: (forall a. (a -> key) -> m a -> n a) -> (b -> key) -> m b -> n b
asTransformBy f = f

asGrouping :: (forall a. m a -> n (group a)) -> m b -> n (group b)
asGrouping f = f

asGroupingBy :: (forall a. (a -> key) -> m a -> n (group a)) -> (b -> key) -> m b -> n (group b)
asGroupingBy f = f
