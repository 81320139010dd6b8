{-# LANGUAGE DefaultSignatures, DeriveAnyClass, DeriveGeneric, DerivingVia, FlexibleContexts, FlexibleInstances,
  GeneralizedNewtypeDeriving, MultiParamTypeClasses, RankNTypes, StandaloneDeriving, TypeFamilies,
  UndecidableInstances #-}
-- Instances that are taken from another type, or left to the defaults of their class.
import Control.DeepSeq
import Control.Exception
import Data.Functor.Const
import Data.Monoid
import Data.Ord
import GHC.Generics

class Container c where
  type Element c
  type Keyed c k
  elements :: c -> [Element c]
  keyed :: c -> k -> Keyed c k

instance Container [a] where
  type Element [a] = a
  type Keyed [a] k = (k, Int)
  elements = id
  keyed xs key = (key, length xs)

newtype Stack a = Stack [a] deriving newtype Container
newtype Queue = Queue String deriving Container via Stack Char

-- The method's own context is about the type, so the reused method must get the dictionary of the field.
class Loud a where
  loud :: Show a => a -> String
instance Loud Int where
  loud n = show n ++ "!"
newtype Age = Age Int deriving stock Show
deriving newtype instance Loud Age

class Named a where
  type Tag a
  type Tag a = Char
  name :: a -> String
  default name :: Show a => a -> String
  name = take 4 . show
  both :: Show b => a -> b -> String
  default both :: (Show b, Eq a) => a -> b -> String
  both x y = show (x == x, y)

instance Named Int where name _ = "int"

-- With both extensions on and no strategy, it is the defaults.
newtype Wrapped a = Wrapped a deriving (Eq, Show, Named)
newtype Counter = Counter Int deriving (Enum, Show)

class Nullary where
  answer :: Int
  answer = 42
deriving anyclass instance Nullary

newtype Score = Score Int
  deriving stock Show
  deriving (Semigroup, Monoid) via Sum Int
  deriving (Eq, Ord) via Down Int

newtype Log a = Log String deriving (Functor, Applicative) via Const String deriving Show via String

newtype Lifted f a = Lifted (f a)
instance (Applicative f, Num a) => Semigroup (Lifted f a) where
  Lifted x <> Lifted y = Lifted ((+) <$> x <*> y)
newtype Total a = Total (Maybe a) deriving newtype Show
deriving via Lifted Maybe a instance Num a => Semigroup (Total a)

data Tree a = Leaf | Node (Tree a) a [Maybe a] deriving (Generic, Generic1, NFData, NFData1)

forces :: () -> IO ()
forces unit = try (evaluate unit) >>= putStrLn . either (\(ErrorCall text) -> text) show

main :: IO ()
main = do
  print (elements (Stack [1, 2]), elements (Queue "ab"), keyed (Queue "ab") True)
  putStrLn (loud (Age 3))
  print (name (Wrapped (1 :: Int)), both (Wrapped ()) ('x' :: Tag (Wrapped ())), succ (Counter 1), answer)
  print (mconcat [Score 1, Score 2], Score 1 < Score 2, Log "a" <*> Log "b", Total (Just 1) <> Total (Just 2))
  mapM_ (forces . rnf) [Node Leaf 'a' [], Node (Node Leaf 'b' [Just (error "deep")]) 'c' []]
  mapM_ forces [liftRnf (const ()) (Node Leaf undefined []), rnf1 (Node Leaf () [error "spine"])]
