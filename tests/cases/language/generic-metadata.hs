{-# LANGUAGE DataKinds, DeriveGeneric, FlexibleContexts, FlexibleInstances, PolyKinds, ScopedTypeVariables, StrictData,
  TypeOperators #-}
-- All that a representation tells, and the representations of the library's types.
import Data.Functor.Compose
import Data.Monoid
import Data.Proxy
import Data.Tree
import GHC.Generics

class Describe f where
  describe :: f p -> [String]

instance Describe V1 where describe _ = ["none"]
instance Describe U1 where describe _ = []
instance Describe (K1 i c) where describe _ = []
instance (Describe f, Describe g) => Describe (f :+: g) where
  describe (_ :: (f :+: g) p) = "(" : describe (undefined :: f p) ++ "|" : describe (undefined :: g p) ++ [")"]
instance (Describe f, Describe g) => Describe (f :*: g) where
  describe (_ :: (f :*: g) p) = "(" : describe (undefined :: f p) ++ "*" : describe (undefined :: g p) ++ [")"]
instance (Datatype d, Describe f) => Describe (D1 d f) where
  describe m = [packageName m, moduleName m, datatypeName m, show (isNewtype m)] ++ describe (unM1 m)
instance (Constructor c, Describe f) => Describe (C1 c f) where
  describe m = [conName m, show (conFixity m), show (conIsRecord m)] ++ describe (unM1 m)
instance Selector s => Describe (S1 s f) where
  describe m = [selName m, show (selSourceUnpackedness m), show (selSourceStrictness m), show (selDecidedStrictness m)]

data Many = A | Many :% ~Many | B {x :: {-# NOUNPACK #-} !Many, y, z :: ~Int} | C {-# UNPACK #-} ~Int | Many `D` Many
  deriving (Generic, Show)
infixr 4 :%
data Never deriving Generic
data Rose f a = Rose Int a (f a) [Maybe (f a)] deriving Generic1

tell :: (Generic a, Describe (Rep a)) => a -> IO ()
tell = putStrLn . unwords . describe . from

main :: IO ()
main = do
  tell A
  tell (undefined :: Never)
  tell (Just ())
  tell LT
  tell ((), (), ())
  tell (First Nothing)
  tell Proxy
  tell (Par1 ())
  print [to (from each) :: Many | each <- [A, A :% A, B A 1 2, C 3, A `D` A]]
  print (from1 (Rose 1 'a' "b" [Just "c"]))
  print (from "a", from (Node 1 []), from1 (Compose [Just 1]))
  print (to (from (Sum 1, "a") <> from (Sum 2, "b")) :: (Sum Int, String))
  print (read "L1 (K1 {unK1 = 3})" :: (Rec0 Int :+: U1) (), traverse (\n -> [n, n + 1]) (Par1 1 :*: Rec1 (Just 5)))
