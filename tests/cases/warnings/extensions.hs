-- Warnings with GADTs, families, pattern synonyms and the notations that are rewritten.
{-# LANGUAGE PatternSynonyms, ViewPatterns, GADTs, DataKinds, KindSignatures, TypeFamilies, EmptyCase #-}
{-# LANGUAGE LambdaCase, RecursiveDo, ParallelListComp, Arrows, NamedFieldPuns, RecordWildCards, RankNTypes #-}
{-# LANGUAGE ScopedTypeVariables, ImplicitParams, DeriveAnyClass, DerivingStrategies, StandaloneDeriving #-}
{-# LANGUAGE DefaultSignatures, InstanceSigs, TypeApplications, TupleSections, NegativeLiterals, BangPatterns #-}
{-# LANGUAGE TypeOperators, FlexibleInstances, GeneralizedNewtypeDeriving, MonadComprehensions, NPlusKPatterns #-}
module S where
import Control.Arrow
import Control.Monad.Fix
import Data.Kind (Type, Constraint)
import qualified Data.Sequence as Seq
import Data.Sequence (Seq(..), pattern Empty)
import Data.Void
import Data.Type.Equality
import Data.List.NonEmpty (NonEmpty(..))
import qualified Data.Map as Map
import qualified Data.Map as M2
import Data.Map (Map)
import Data.Monoid ((<>))
import Data.Foldable (foldr, toList)
import Control.Applicative (liftA2, pure)
import Control.Monad.State
import Control.Monad (when)
import Data.Traversable
import Data.Int (Int8)
import Data.Word (
   Word8,
   Word16)
import Data.Ratio
pattern Z :: Int
pattern Z = 0
pattern Su :: Int -> Int
pattern Su n <- (subtract 1 -> n) where Su n = n + 1
{-# COMPLETE Z, Su #-}
pattern Un x <- (x, y)
a1, a2, a3 :: Int -> Int
a1 Z = 0
a1 (Su n) = n
a2 Z = 0
a3 Z = 0
a3 (Su _) = 1
a3 _ = 2
a4, a5, a6 :: Seq a -> Int
a4 Empty = 0
a4 (_ :<| _) = 1
a5 Empty = 0
a6 (_ :|> _) = 0
a6 Empty = 1
a6 _ = 2
data Ty a where { TI :: Ty Int; TB :: Ty Bool; TP :: Ty a -> Ty b -> Ty (a, b); TM :: Ty a -> Ty (Maybe a) }
b1 :: Ty a -> a -> Int
b1 TI n = n
b1 TB True = 1
b1 (TP _ _) (_, _) = 2
b1 (TM TB) (Just True) = 1
b1 (TM _) Nothing = 1
data Some where Some :: Ty a -> Ty a -> Some
b2 :: Some -> Int
b2 (Some x y) = case x of
  TI -> case y of TI -> 1
  TB -> case y of { TB -> 1; _ -> 2 }
  TP a _ -> case y of TP c _ -> case a of { TI -> case c of { TI -> 1 }; _ -> 2 }
  TM _ -> case y of {}
b3 :: Int :~: Bool -> a
b3 = \case {}
b4 :: a :~: b -> Int
b4 = \case {}
type family F a where { F Int = Void; F Bool = () }
b5 :: F Int -> a
b5 x = case x of {}
b6 :: a -> F a -> b
b6 _ x = case x of {}
newtype NV = NV Void
b7 :: NV -> a
b7 x = case x of {}
b8 :: Int -> a
b8 x = case x of {}
data family D a
data instance D Int = D1 | D2
newtype instance D Bool = D3 Bool
b9 :: D Int -> D Bool -> Int
b9 D1 (D3 True) = 1
c1 :: IO Int
c1 = do
  rec let a = 1 : b
      b <- return (2 : a)
      u <- return 'x'
  return (head b)
c2 :: IO [Int]
c2 = mdo { xs <- return (1 : ys); ys <- return xs; z <- return 'a'; return ys }
c3 :: [Int]
c3 = [x | x <- [1, 2], w <- "a" | y <- "ab"]
c4 :: Int -> Int
c4 = proc x -> do
  y <- (+ 1) -< x
  z <- (+ 1) -< x
  case Just y of
    Just k -> returnA -< k
data R = R {ra :: Int, rb :: Int}
c5 :: R -> R
c5 R{ra} = R{..} where rb = 1
c6 :: Int
c6 = let ?p = 1 in let ?q = 'a' in ?p
class C a where
  m1, m2 :: a -> Int
  m1 x = 1
  (<+>) :: a -> a -> a
  {-# MINIMAL (m1 | m2), (<+>) #-}
data E = E deriving anyclass C
instance C Int where { m1 :: Int -> Int; m1 0 = 1; a <+> b = a }
instance Num E where (+) = const
instance Eq E
instance Show E
instance Semigroup E where (<>) = const
instance Monoid E
instance Ord E where (<) _ _ = True
newtype W = W Int deriving newtype C
c7 :: (Int8, Word8, Rational)
c7 = (-129, -0, 1)
c8 :: NonEmpty a -> Map Int Int -> Double -> Char -> Int
c8 (_ :| []) _ 1.0 'a' = 1
c8 (_ :| []) _ 1 'a' = Map.size Map.empty
c9 :: (Eq a, Num a) => a -> Int
c9 1 = 1
c9 2 = 1
c9 1 = 1
c9 x = case x of { 1 -> 1; _ -> 2 }
d1 :: Int -> Int
d1 0 = 1
d1 (n+1) = n
d2 :: (a ~ Int) => Ty a -> Int
d2 TI = 1
d3 :: Ty Int -> Ty a -> Int
d3 _ TI = 1
d4 :: Either Void Int -> Int
d4 (Right n) = n
d4 (Left v) = absurd v
data SE a = SL !a | SR Int
d5 :: SE Void -> Int
d5 (SR n) = n
d6 :: Bool -> Bool -> Int
d6 a b | a, b = 1
       | not a = 2
       | True <- a, False <- b = 3
x `op` y = x
