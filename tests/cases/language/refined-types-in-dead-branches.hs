-- Inlining puts each kind of value into branches that would use it as every other kind. None of those is ever taken,
-- but all must compile.
{-# LANGUAGE GADTs #-}
import Data.Array.Unboxed
import Data.IORef

data Strict = Strict !Int !Double
data Colour = Red | Green | Blue | Cyan | Magenta | Yellow | Black deriving (Eq, Enum)

data T a where
  TInt :: T Int
  TDouble :: T Double
  TFloat :: T Float
  TInteger :: T Integer
  TBool :: T Bool
  TColour :: T Colour
  TPair :: T (Int, Int)
  TStrict :: T Strict
  TFunction :: T (Int -> Int)
  TAction :: T (IO Int)
  TReference :: T (IORef Int)
  TArray :: T (UArray Int Int)

{-# NOINLINE hidden #-}
hidden :: a -> a
hidden x = x

{-# INLINE compute #-}
compute :: T a -> a -> Int
compute TInt x = x * x `div` (3 - x) + x `mod` 8
compute TDouble x = if x < (0.5 :: Double) then 0 else truncate (sqrt (x + 1 :: Double))
compute TFloat x = truncate (x * x :: Float)
compute TInteger x = fromInteger (x + 1)
compute TColour x = fromEnum (x :: Colour)
compute _ _ = -1

{-# INLINE examine #-}
examine :: T a -> a -> Int
examine TInt x = case x :: Int of { 0 -> 5; 1 -> 7; 2 -> 1; 3 -> 9; 4 -> 2; 5 -> 8; _ -> 6 }
examine TBool x = if x then 1 else 0
examine TColour x = case x of { Red -> 3; Green -> 1; Blue -> 4; Cyan -> 1; Magenta -> 5; Yellow -> 9; Black -> 2 }
examine TPair x = case x of (a, b) -> hidden (a + b)
examine TStrict x = case x of Strict a b -> a + truncate b
examine TFunction x = x (20 :: Int) + 1
examine TArray x = (x :: UArray Int Int) ! 1
examine _ _ = -1

{-# INLINE perform #-}
perform :: T a -> a -> IO Int
perform TAction x = x >>= \n -> x >> return (n + 1)
perform TReference x = modifyIORef' x (+ (1 :: Int)) >> readIORef x
perform TFunction x = return (x (1 :: Int))
perform _ _ = return (-1)

{-# INLINE use #-}
use :: T a -> a -> IO ()
use t x = perform (hidden t) x >>= \n -> print [compute (hidden t) x, examine (hidden t) x, n]

{-# INLINE strictly #-}
strictly :: T a -> a -> IO ()
strictly t x = use t x >> (use t $! x)

-- The value is used once, so it moves into the branch, where it meets the wrong kind of context.
{-# INLINE asInt #-}
asInt, asBool, asPair, asFunction :: T a -> a -> Int
asInt t x = case hidden t of { TInt -> case x :: Int of { 0 -> 1; n -> n + 1 }; _ -> 0 }
{-# INLINE asBool #-}
asBool t x = case hidden t of { TBool -> if x then 1 else 2; _ -> 0 }
{-# INLINE asPair #-}
asPair t x = case hidden t of { TPair -> uncurry (+) x; _ -> 0 }
{-# INLINE asFunction #-}
asFunction t x = case hidden t of { TFunction -> x (3 :: Int) + 1; _ -> 0 }

{-# INLINE asAction #-}
asAction :: T a -> a -> IO Int
asAction t x = case hidden t of { TAction -> fmap (+ 1) x; TFunction -> return 0; _ -> return 0 }

{-# INLINE once #-}
once :: T a -> (() -> a) -> IO ()
once t x = asAction t (x ()) >>= \n -> print [asInt t (x ()), asBool t (x ()), asPair t (x ()), asFunction t (x ()), n]

{-# INLINE every #-}
every :: T a -> (() -> a) -> IO ()
every t x = strictly t (x ()) >> once t x

main :: IO ()
main = do
  let n = hidden 2 :: Int
  cell <- newIORef n
  n `seq` every TInt (\_ -> 4)
  every TInt (\_ -> n + 3)
  every TDouble (\_ -> 8)
  every TDouble (\_ -> fromIntegral n * 4)
  every TFloat (\_ -> fromIntegral n + 1)
  every TInteger (\_ -> toInteger n)
  every TBool (\_ -> True)
  every TBool (\_ -> n < 3)
  every TColour (\_ -> Blue)
  every TColour (\_ -> toEnum n)
  every TPair (\_ -> (1, 2))
  every TPair (\_ -> if n < 1 then (n, n) else (n * n, 1))
  every TStrict (\_ -> Strict n 2.5)
  every TFunction (\_ m -> m + n)
  every TFunction (\_ m -> if m < n then 0 else 1)
  every TFunction (\_ m -> m)
  every TAction (\_ -> return n)
  every TAction (\_ -> readIORef cell)
  every TAction (\_ -> if n < 1 then return 0 else writeIORef cell 9 >> return 1)
  every TReference (\_ -> cell)
  every TArray (\_ -> listArray (0, 1) [n, 7])
