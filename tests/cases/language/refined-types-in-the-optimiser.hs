-- A match on a GADT gives a variable another type in each branch, so no pass may go by what one branch does with it.
{-# LANGUAGE BangPatterns, GADTs, ScopedTypeVariables #-}
import Control.Exception
import Control.Monad

data T a where
  TInt :: T Int
  TDouble :: T Double
  TPair :: T (Int, Int)
  TTriple :: T (Int, Int, Int)
  TList :: T [Int]
  TFunction :: T (Int -> Int)
  TAction :: T (IO ())

{-# NOINLINE hidden #-}
hidden :: a -> a
hidden x = x

-- An argument that one branch adds to is not always an Int.
{-# NOINLINE size #-}
size :: T a -> a -> Int
size TInt x = x + 1
size TDouble x = truncate (x * 2 :: Double)
size TPair x = case x of (a, b) -> a + b
size TList x = length (x :: [Int])
size _ x = x `seq` 0

-- Nor is it always the record that one branch takes apart.
first :: Int -> T a -> a -> Int
first n t !x
  | n > 0 = 1 + first (n - 1) t x
  | otherwise = case t of
      TPair -> case x :: (Int, Int) of (a, b) -> a * b
      TTriple -> case x of (a, b, c) -> a + b + c
      _ -> 0

onlyPairs :: Int -> T a -> a -> Int
onlyPairs n t !x
  | n > 0 = 1 + onlyPairs (n - 1) t x
  | otherwise = case t of
      TPair -> case x of (a, b) -> a - b
      _ -> error "no pair"

-- The result is not always the record that one branch builds.
make :: Int -> T a -> a -> a
make n t !x
  | n > 0 = make (n - 1) t x
  | otherwise = case t of
      TPair -> (n, n + 1)
      TTriple -> (n, n + 1, n + 2)
      _ -> x

pairOr :: Int -> T a -> a -> a
pairOr n t !x
  | n > 0 = pairOr (n - 1) t x
  | otherwise = case t of
      TPair -> (n, n + 1)
      _ -> x

-- Nor is it always an action, or always a function.
{-# NOINLINE sample #-}
sample :: T a -> Int -> a
sample TAction n = print n
sample TFunction n = (+) n
sample TInt n = n * 2
sample TList n = [1 .. n]
sample _ _ = error "no sample"

{-# NOINLINE actionOnly #-}
actionOnly :: T a -> a
actionOnly TAction = putStrLn "action"
actionOnly _ = error "no action"

-- Work that does not depend on the λ's parameter still depends on the match.
{-# NOINLINE total #-}
total :: (Int, Int) -> Int
total (a, b) = sum [a .. b]

{-# NOINLINE repeated #-}
repeated :: T a -> a -> Int -> Int
repeated t !x = go 0
  where
    go :: Int -> Int -> Int
    go !sofar i = case hidden t of
      TPair -> let next = sofar + total x + i in if i == 0 then next else go next (i - 1)
      _ -> error "not repeated"

{-# NOINLINE delayed #-}
delayed :: T a -> a -> [Int]
delayed t !x = map (\(i :: Int) -> case t of { TPair -> i + fst (x :: (Int, Int)); TInt -> i + x; _ -> i }) [1, 2]

-- A local loop whose accumulator has another type in each branch.
{-# NOINLINE grow #-}
grow :: forall a. T a -> a -> Int -> a
grow t = loop
  where
    loop !x 0 = x
    loop !x n = loop (step x) (n - 1 :: Int)
    step :: a -> a
    step x = case t of
      TInt -> x + 1
      TDouble -> x * 2
      TPair -> case x of (a, b) -> (b, a + b :: Int)
      TList -> 0 : x
      _ -> x

failing :: Int -> IO ()
failing n = (evaluate n >>= print) `catch` \(ErrorCall text) -> putStrLn text

main :: IO ()
main = do
  print [size TInt 1, size TDouble 2.5, size TPair (3, 4), size TList [1, 2, 3], size TFunction (+ 1)]
  print [first 2 (hidden TPair) (3, 4), first 2 (hidden TTriple) (1, 2, 3), first 2 (hidden TInt) (hidden 7)]
  failing (onlyPairs 1 (hidden TPair) (5, 2))
  failing (onlyPairs 1 (hidden TInt) (hidden 5))
  print (make 2 (hidden TPair) (9, 9), make 2 (hidden TTriple) (9, 9, 9), make 2 (hidden TInt) 9)
  print (pairOr 2 (hidden TPair) (9, 9), pairOr 2 (hidden TInt) 9, pairOr 1 (hidden TList) [4])
  sample TAction 1
  print (sample TFunction 2 3, sample TInt 4 + 1, sample TList 3)
  failing (truncate (sample TDouble 1))
  actionOnly TAction
  failing (actionOnly TInt + 1)
  failing (repeated TPair (1, 4) 3)
  failing (repeated TInt 8 3)
  print (delayed TPair (10, 20), delayed TInt 5, delayed TDouble 0.5)
  print (grow TInt 0 10, grow TDouble 1 10, grow TPair (0, 1) 10, grow TList [] 3)
  forM_ [0, 1] $ \d -> failing (shares (hidden 10) (hidden d) 2) `catch` \e -> print (e :: ArithException)

-- The same holds of a division and its test for 0.
{-# NOINLINE shares #-}
shares :: Int -> Int -> Int -> Int
shares !n !d = go 0
  where
    go !sofar i =
      let next = sofar + (if d == 0 then throw DivideByZero else twice (n `quot` d))
      in if i == 0 then next else go next (i - 1)

{-# NOINLINE twice #-}
twice :: Int -> Int
twice x = 2 * x
