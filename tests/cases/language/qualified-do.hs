-- `M.do` takes its operators from M, and RebindableSyntax reaches patterns, lists and comprehensions, but not ranges.
{-# LANGUAGE MonadComprehensions, NPlusKPatterns, OverloadedLists, QualifiedDo, RebindableSyntax #-}
module Main where
import Prelude hiding (fromInteger, (==), (>>), (>>=), return, fail, enumFromTo)
import qualified Prelude as P

fromInteger :: Integer -> Int
fromInteger = P.fromInteger

(==) :: Int -> Int -> Bool
x == y = even (x - y)

newtype Bag a = Bag (Int, [a]) deriving Show

fromListN :: Int -> [a] -> Bag a
fromListN n xs = Bag (n, xs)

fromList :: [a] -> Bag a
fromList xs = Bag (-1, xs)

toList :: Bag a -> [a]
toList (Bag (_, xs)) = xs

enumFromTo :: Int -> Int -> [Int]
enumFromTo low high = reverse (P.enumFromTo low high)

(>>=) :: Maybe a -> (a -> Maybe b) -> Maybe b
(>>=) = (P.>>=)

(>>) :: Maybe a -> Maybe b -> Maybe b
(>>) = (P.>>)

return :: Int -> Maybe Int
return n = Just (n + 1000)

fail :: String -> Maybe Int
fail _ = Just 0

guard :: Bool -> Maybe ()
guard _ = Just ()

parity :: Int -> String
parity 0 = "even"
parity (-1) = "odd"

size :: Bag Int -> Int
size [] = 0
size [n + 2, _] = n
size _ = 99

main :: IO ()
main = P.do
  print (parity 8, parity 7, size [], size [5, 6], size [1, 6])
  print (['a', 'b'], [1 .. 3])
  print [x | x <- Just 1, False]
  Just y <- P.return (Just (Main.do { Left z <- Just (Right 'r'); return z }))
  print y
