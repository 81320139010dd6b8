-- A match on a GADT gives a variable another type in each branch, so no pass may go by what one branch does with it.
{-# LANGUAGE BangPatterns, ScopedTypeVariables #-}
import Cem.Prim (primCoerce)
import Control.Exception
import Control.Monad

data T a = TInt | TDouble | TPair | TTriple | TList | TFunction | TAction

{-# NOINLINE hidden #-}
hidden :: a -> a
hidden x = x

-- An argument that one branch adds to is not always an Int.
{-# NOINLINE size #-}
size :: T a -> a -> Int
size TInt x = (primCoerce x) + 1
size TDouble x = truncate ((primCoerce x) * 2 :: Double)
size TPair x = case (primCoerce x) of (a, b) -> a + b
size TList x = length ((primCoerce x) :: [Int])
size _ x = x `seq` 0

-- Nor is it always the record that one branch takes apart.
first :: Int -> T a -> a -> Int
first n t !x
  | n > 0 = 1 + first (n - 1) t x
  | otherwise = case t of
      TPair -> case (primCoerce x) :: (Int, Int) of (a, b) -> a * b
      TTriple -> case (primCoerce x) of (a, b, c) -> a + b + c
      _ -> 0

onlyPairs :: Int -> T a -> a -> Int
onlyPairs n t !x
  | n > 0 = 1 + onlyPairs (n - 1) t x
  | otherwise = case t of
      TPair -> case (primCoerce x) of (a, b) -> a - b
      _ -> error "no pair"

-- The result is not always the record that one branch builds.
make :: Int -> T a -> a -> a
make n t !x
  | n > 0 = make (n - 1) t x
  | otherwise = case t of
      TPair -> (primCoerce (n, n + 1))
      TTriple -> (primCoerce (n, n + 1, n + 2))
      _ -> x

pairOr :: Int -> T a -> a -> a
pairOr n t !x
  | n > 0 = pairOr (n - 1) t x
  | otherwise = case t of
      TPair -> (primCoerce (n, n + 1))
      _ -> x

-- Nor is it always an action, or always a function.
{-# NOINLINE sample #-}
sample :: T a -> Int -> a
sample TAction n = (primCoerce (print n))
sample TFunction n = (primCoerce ((+) n))
sample TInt n = (primCoerce (n * 2))
sample TList n = (primCoerce [1 .. n])
sample _ _ = error "no sample"

{-# NOINLINE actionOnly #-}
actionOnly :: T a -> a
actionOnly TAction = (primCoerce (putStrLn "action"))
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
      TPair -> let next = sofar + total (primCoerce x) + i in if i == 0 then next else go next (i - 1)
      _ -> error "not repeated"

{-# NOINLINE delayed #-}
delayed :: T a -> a -> [Int]
delayed t !x = map (\(i :: Int) -> case t of { TPair -> i + fst ((primCoerce x) :: (Int, Int)); TInt -> i + (primCoerce x); _ -> i }) [1, 2]

-- A local loop whose accumulator has another type in each branch.
{-# NOINLINE grow #-}
grow :: forall a. T a -> a -> Int -> a
grow t = loop
  where
    loop !x 0 = x
    loop !x n = loop (step x) (n - 1 :: Int)
    step :: a -> a
    step x = case t of
      TInt -> (primCoerce ((primCoerce x) + (1 :: Int)))
      TDouble -> (primCoerce ((primCoerce x) * (2 :: Double)))
      TPair -> case (primCoerce x) of (a, b) -> (primCoerce (b, a + b :: Int))
      TList -> (primCoerce ((0 :: Int) : (primCoerce x)))
      _ -> x

failing :: Int -> IO ()
failing n = (evaluate n >>= print) `catch` \(ErrorCall text) -> putStrLn text

main :: IO ()
main = do
  print [size (TInt :: T Int) 1, size (TDouble :: T Double) 2.5, size (TPair :: T (Int, Int)) (3, 4), size (TList :: T [Int]) [1, 2, 3], size (TFunction :: T (Int -> Int)) (+ 1)]
  print [first 2 (hidden (TPair :: T (Int, Int))) (3, 4), first 2 (hidden (TTriple :: T (Int, Int, Int))) (1, 2, 3), first 2 (hidden (TInt :: T Int)) (hidden 7)]
  failing (onlyPairs 1 (hidden (TPair :: T (Int, Int))) (5, 2))
  failing (onlyPairs 1 (hidden (TInt :: T Int)) (hidden 5))
  print (make 2 (hidden (TPair :: T (Int, Int))) (9, 9) :: (Int, Int), make 2 (hidden (TTriple :: T (Int, Int, Int))) (9, 9, 9) :: (Int, Int, Int), make 2 (hidden (TInt :: T Int)) 9 :: Int)
  print (pairOr 2 (hidden (TPair :: T (Int, Int))) (9, 9) :: (Int, Int), pairOr 2 (hidden (TInt :: T Int)) 9 :: Int, pairOr 1 (hidden (TList :: T [Int])) [4] :: [Int])
  sample (TAction :: T (IO ())) 1 :: IO ()
  print ((sample (TFunction :: T (Int -> Int)) 2 :: Int -> Int) 3, sample (TInt :: T Int) 4 + 1 :: Int, sample (TList :: T [Int]) 3 :: [Int])
  failing (truncate (sample (TDouble :: T Double) 1 :: Double))
  actionOnly (TAction :: T (IO ())) :: IO ()
  failing (actionOnly (TInt :: T Int) + 1)
  failing (repeated (TPair :: T (Int, Int)) (1 :: Int, 4 :: Int) 3)
  failing (repeated (TInt :: T Int) (8 :: Int) 3)
  print (delayed (TPair :: T (Int, Int)) (10 :: Int, 20 :: Int), delayed (TInt :: T Int) (5 :: Int), delayed (TDouble :: T Double) (0.5 :: Double))
  print (grow (TInt :: T Int) (0 :: Int) 10, grow (TDouble :: T Double) (1 :: Double) 10, grow (TPair :: T (Int, Int)) (0 :: Int, 1 :: Int) 10, grow (TList :: T [Int]) ([] :: [Int]) 3)
  forM_ [0, 1] $ \d -> failing (shares (hidden 10) (hidden d) 2) `catch` \e -> print (e :: ArithException)

-- The same holds of a division and its test for 0.
{-# NOINLINE shares #-}
shares :: Int -> Int -> Int -> Int
shares !n !d = go 0
  where
    go !sofar i = let next = sofar + (if d == 0 then throw DivideByZero else twice (n `quot` d)) in if i == 0 then next else go next (i - 1)

{-# NOINLINE twice #-}
twice :: Int -> Int
twice x = 2 * x
