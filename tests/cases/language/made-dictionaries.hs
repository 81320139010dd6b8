-- Dictionaries that the compiler makes, or that grow as a recursion goes on, keep their meaning in the optimiser.
{-# LANGUAGE DataKinds, FlexibleContexts, ImplicitParams, KindSignatures, QuantifiedConstraints, RankNTypes #-}
{-# LANGUAGE StandaloneDeriving, TypeApplications, UndecidableInstances #-}
import Data.Proxy
import Data.Typeable
import GHC.Stack
import GHC.TypeLits

depth :: HasCallStack => Int -> Int
depth 0 = length (getCallStack callStack)
depth n | even n = depth (n - 1) + 1
        | n `mod` 3 == 0 = depth (n - 1) + 2
        | otherwise = other (n - 1)
other :: HasCallStack => Int -> Int
other n = if n > 5 then depth n else depth n + 1

count :: (?x :: Int) => Int -> Int
count 0 = ?x
count n | even n = let ?x = ?x + n in count (n - 1)
        | otherwise = let ?x = 1 + ?x in count (n - 1)

scaled :: (?x :: Int, Num a) => a -> a
scaled a = a * fromIntegral ?x + fromIntegral ?x

nest :: Typeable a => Int -> a -> String
nest 0 a = show (typeOf a)
nest n a | even n = nest (n - 1) [a]
         | n `mod` 3 == 0 = nest (n - 1) (Just a)
         | otherwise = nest (n - 1) (a, ())

turn :: (KnownNat a, KnownNat b, KnownNat c) => Int -> Proxy a -> Proxy b -> Proxy c -> [Integer]
turn 0 a b c = [natVal a, natVal b, natVal c]
turn k a b c = natVal a : if k == 4 then turn 3 b (Proxy @9) a else turn (k - 1) b c a

up :: KnownNat n => Int -> Proxy n -> Integer
up 0 p = natVal p
up k p = case someNatVal (natVal p * 2) of Just (SomeNat q) -> up (k - 1) q

data Rose f a = Rose a (f (Rose f a))
deriving instance (Show a, forall b. Show b => Show (f b)) => Show (Rose f a)
grow :: (forall b. Show b => Show (f b), Show a) => (forall b. b -> f b) -> Int -> a -> String
grow _ 0 a = show a
grow w n a = grow w (n - 1) (w a)

-- The dictionaries that are constant come before, between and after those that are not.
mixed :: (Show a, ?x :: Int, Num b, HasCallStack, Show b, Typeable a) => Int -> a -> b -> String
mixed 0 a b = unwords [show a, show b, show ?x, show (typeOf a), show (map fst (getCallStack callStack))]
mixed n a b = let ?x = ?x * 2 in mixed (n - 1) [a] (b + fromIntegral ?x)

main :: IO ()
main = do
  print (depth 20)
  print (let ?x = 0 in count 100000)
  print (let ?x = (sum [1 .. 100]) in scaled (2 :: Int) + scaled 3 + round (scaled (1.5 :: Double)) + count 2)
  mapM_ (\i -> let ?x = i in print (scaled i + scaled 1)) [1, 2]
  print (let ?x = 1 in let y = ?x; f :: (?x :: Int) => Int; f = ?x in let ?x = 2 in (y, f))
  print (let ?x = undefined :: Int in const 1 (count 3))
  putStrLn (nest 14 'a')
  print (turn 8 (Proxy @1) (Proxy @2) (Proxy @3))
  print (up 70 (Proxy @3))
  print (Rose 1 [Rose 2 [], Rose 3 [Rose 4 []]])
  putStrLn (grow Just 15 ())
  putStrLn (grow (: []) 15 'x')
  let ?x = 1
  putStrLn (mixed 3 'a' (0.5 :: Double))
  putStrLn (mixed 1 True (1 :: Int))
  let local :: (?x :: Int, Num a, Show b) => a -> b -> (a, String)
      local a b = (a + fromIntegral ?x, show b)
  print (local (1 :: Int) (2 :: Int), let ?x = 5 in local (1.5 :: Double) 'b')
