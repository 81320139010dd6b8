{-# LANGUAGE DataKinds, PolyKinds, TypeApplications, TypeOperators, KindSignatures, MagicHash, GADTs, ScopedTypeVariables, RankNTypes #-}
-- How types are shown and taken apart, at every kind.
import Control.Exception
import Data.Dynamic
import Data.Functor.Compose
import Data.Functor.Const
import Data.Functor.Identity
import Data.Kind
import Data.List.NonEmpty (NonEmpty)
import qualified Data.Map as Map
import Data.Ratio
import Data.Typeable
import Data.Word
import GHC.Exts
import GHC.TypeLits
import Numeric.Natural

data a :+: b = a :+: b
data Tagged (t :: k) a = Tagged a
data Colour = Red | Green

name :: forall k (a :: k). Typeable a => Proxy a -> IO ()
name p = putStrLn (showsPrec 11 rep "" ++ " | " ++ show rep ++ " | " ++ show (splitTyConApp rep))
  where rep = typeRep p

main :: IO ()
main = do
  name (Proxy @Type)
  name (Proxy @Constraint)
  name (Proxy @(Type -> Type))
  name (Proxy @[])
  name (Proxy @[Maybe Int])
  name (Proxy @())
  name (Proxy @(,))
  name (Proxy @((,) Int))
  name (Proxy @((,,) Int Bool))
  name (Proxy @(Maybe Int, Int -> Int))
  name (Proxy @(->))
  name (Proxy @((->) Int))
  name (Proxy @((Int -> Int) -> Maybe Int -> [Int]))
  name (Proxy @(Int :+: Bool))
  name (Proxy @(:+:))
  name (Proxy @(Proxy Int))
  name (Proxy @(Proxy Maybe))
  name (Proxy @(Proxy :: Bool -> Type))
  name (Proxy @(Tagged 'Red Int))
  name (Proxy @(Const Int "a"))
  name (Proxy @(Compose Maybe [] Int))
  name (Proxy @'Red)
  name (Proxy @('Just 3))
  name (Proxy @('Nothing :: Maybe Nat))
  name (Proxy @'[Int, Bool])
  name (Proxy @'(Int, 'True))
  name (Proxy @'())
  name (Proxy @42)
  name (Proxy @"a \"b\"\n\955")
  name (Proxy @Nat)
  name (Proxy @Show)
  name (Proxy @(Show Int))
  name (Proxy @(Int :~: Int))
  name (Proxy @(Int ~ Int))
  name (Proxy @TYPE)
  name (Proxy @(TYPE 'IntRep))
  name (Proxy @(Int# -> Int))
  name (Proxy @Rational)
  name (Proxy @(Map.Map String (Identity Word8)))
  let home :: forall k (a :: k). Typeable a => Proxy a -> IO ()
      home p = let c = typeRepTyCon (typeRep p) in print (tyConPackage c, tyConModule c, tyConName c)
  sequence_ [home (Proxy @Int), home (Proxy @Maybe), home (Proxy @[]), home (Proxy @()), home (Proxy @(,)), home (Proxy @Either)]
  sequence_ [home (Proxy @Colour), home (Proxy @'Red), home (Proxy @3), home (Proxy @"a"), home (Proxy @Type), home (Proxy @(Int -> Int))]
  sequence_ [home (Proxy @Integer), home (Proxy @Natural), home (Proxy @Word), home (Proxy @Word8), home (Proxy @Ratio), home (Proxy @NonEmpty)]
  sequence_ [home (Proxy @'True), home (Proxy @('Just 1)), home (Proxy @IO), home (Proxy @Ordering), home (Proxy @Map.Map), home (Proxy @SomeException)]
  print (eqT @Int @Int, eqT @Maybe @[], eqT @3 @3, eqT @"3" @"4")
  print (typeOf1 (Just 'a'), typeOf2 ('a', ()), typeOf3 ('a', (), ()), typeOf7 ((), (), (), (), (), (), ()))
  print (cast 'a' :: Maybe Char, gcast (Just 'a') :: Maybe (Maybe Int))
  print (gcast1 [Just 'a'] :: Maybe [Maybe Char], gcast1 [Just 'a'] :: Maybe [[Char]], gcast2 [('a', ())] :: Maybe [(Char, ())])
  print (funResultTy (typeOf not) (typeOf True), funResultTy (typeOf not) (typeOf 'a'), mkFunTy (typeOf not) (typeOf ()))
  print (rnfTypeRep (typeOf not), rnfTyCon (typeRepTyCon (typeOf not)))
  print (toDyn not, toDyn not `dynApp` toDyn True, fromDyn (toDyn not `dynApp` toDyn True) True, dynApply (toDyn not) (toDyn 'a'))
  print (fromDynamic (toDyn (undefined :: Int)) :: Maybe Bool, length (fromDynamic (toDyn (undefined :: Int)) :: Maybe Int))
  case someNatVal 7 of Just (SomeNat p) -> print (typeOf p)
  case someSymbolVal "x\"y" of SomeSymbol p -> print (typeOf p)
