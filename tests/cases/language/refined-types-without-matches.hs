-- Equalities also arrive in dictionaries, through families and by `coerce`, and the optimiser must heed those too.
{-# LANGUAGE BangPatterns, ConstraintKinds, FlexibleContexts, FlexibleInstances, GADTs, RankNTypes #-}
{-# LANGUAGE ScopedTypeVariables, TypeFamilies #-}
import Control.Exception
import Data.Coerce

data T a where
  TInt :: T Int
  TPair :: T (Int, Int)
  TAction :: T (IO ())

data Same a b where
  Same :: Same a a

data Proof c where
  Proof :: c => Proof c

data Wraps a where
  WrapsInt :: Coercible a Int => Wraps a
  WrapsPair :: Coercible a (Int, Int) => Wraps a

newtype Age = Age Int
newtype Point = Point (Int, Int)

type family Element a where
  Element Int = (Int, Int)
  Element (Int, Int) = Int
  Element (IO ()) = IO ()

data family Cell a
newtype instance Cell Int = IntCell Int
data instance Cell (Int, Int) = PairCell !Int !Int

class (a ~ (Int, Int)) => IsPair a
instance (a ~ Int, b ~ Int) => IsPair (a, b)

{-# NOINLINE hidden #-}
hidden :: a -> a
hidden x = x

{-# NOINLINE choose #-}
choose :: T a -> ((a ~ Int) => r) -> ((a ~ (Int, Int)) => r) -> r -> r
choose TInt int _ _ = int
choose TPair _ pair _ = pair
choose _ _ _ other = other

-- There is no match here at all, only arguments that are given a proof.
byArguments :: Int -> T a -> a -> Int
byArguments n t !x
  | n > 0 = 1 + byArguments (n - 1) t x
  | otherwise = choose t (x + 1) (fst x) 0

-- Each local definition lies outside the match that gives it its proof.
{-# NOINLINE byDefinitions #-}
byDefinitions :: forall a. T a -> a -> [Int]
byDefinitions t !x = hidden [case t of { TPair -> left; TInt -> next; _ -> 0 }, case t of { TPair -> left; _ -> 1 }]
  where
    left :: (a ~ (Int, Int)) => Int
    left = fst x
    next :: (a ~ Int) => Int
    next = x + 1

{-# NOINLINE orFail #-}
orFail :: forall a. T a -> a -> Int
orFail t !x = case t of { TPair -> hidden both + both; _ -> error "no pair" }
  where
    both :: (a ~ (Int, Int)) => Int
    both = uncurry (+) x

bySuperclass :: Int -> Maybe (Proof (IsPair a)) -> a -> Int
bySuperclass n proof !x
  | n > 0 = 1 + bySuperclass (n - 1) proof x
  | otherwise = case proof of { Just Proof -> snd x; Nothing -> 0 }

{-# NOINLINE afterProof #-}
afterProof :: (() -> Same a (Int, Int)) -> Int -> a -> Int
afterProof proof n !x
  | n > 0 = 1 + afterProof proof (n - 1) x
  | otherwise = case proof () of Same -> fst x

byCoercion :: Int -> Wraps a -> a -> Int
byCoercion n wraps !x
  | n > 0 = 1 + byCoercion (n - 1) wraps x
  | otherwise = case wraps of
      WrapsInt -> coerce x + 1
      WrapsPair -> uncurry (*) (coerce x :: (Int, Int))

{-# NOINLINE element #-}
element :: T a -> Int -> Element a
element TInt n = (n, n)
element TPair n = n + 1
element TAction n = print n

cell :: Int -> T a -> Cell a -> Int
cell n t !c
  | n > 0 = 1 + cell (n - 1) t c
  | otherwise = case t of
      TInt -> case c of IntCell a -> a
      TPair -> case c of PairCell a b -> a + b
      _ -> 0

failing :: Int -> IO ()
failing n = (evaluate n >>= print) `catch` \(ErrorCall text) -> putStrLn text

main :: IO ()
main = do
  print [byArguments 2 (hidden TInt) (hidden 4), byArguments 2 (hidden TPair) (7, 8), byArguments 2 TAction (print 1)]
  print (byDefinitions TInt 4, byDefinitions TPair (7, 8), byDefinitions TAction (print 1))
  failing (orFail TPair (1, 2))
  failing (orFail TInt 1)
  print [bySuperclass 1 (hidden (Just Proof)) (1 :: Int, 2 :: Int), bySuperclass 1 (hidden Nothing) (hidden (3 :: Int))]
  failing (afterProof (const Same) 1 (5, 6))
  failing (afterProof (\_ -> error "no proof") 1 (5 :: Int))
  print [byCoercion 1 (hidden WrapsInt) (hidden (Age 3)), byCoercion 1 (hidden WrapsPair) (Point (3, 4))]
  print (element TInt 1, element TPair 2)
  element TAction 3
  print [cell 1 (hidden TInt) (hidden (IntCell 5)), cell 1 (hidden TPair) (PairCell 5 6)]
