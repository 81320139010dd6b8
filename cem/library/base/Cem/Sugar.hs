-- | Identity functions, with which the compiler gives a type to a term that it has written itself.
module Cem.Sugar (asInt, asInteger, asRational, asIntegral) where

asInt :: Int -> Int
asInt n = n

asInteger :: Integer -> Integer
asInteger n = n

asRational :: Rational -> Rational
asRational n = n

asIntegral :: Integral a => a -> a
asIntegral n = n
