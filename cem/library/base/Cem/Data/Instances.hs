{-# LANGUAGE UndecidableInstances #-}

-- | Data for the types of base.
module Cem.Data.Instances () where

import Cem.Data
import qualified Cem.Generics as Generic
import Control.Applicative
import Data.Complex (Complex)
import Data.Fixed (Fixed (..))
import Data.Functor.Compose (Compose)
import Data.Functor.Identity (Identity)
import qualified Data.Functor.Product as Functor
import qualified Data.Functor.Sum as Functor
import Data.Int
import Data.List.NonEmpty (NonEmpty)
import Data.Monoid
import Data.Ord (Down)
import Data.Ratio
import qualified Data.Semigroup as Semigroup
import Data.Type.Equality
import Data.Typeable
import Data.Version (Version)
import Data.Void (Void)
import Data.Word
import Numeric.Natural (Natural)

-- The argument of a cast is polymorphic, so it must be named.
{- HLINT ignore "Eta reduce" -}

-- Each number and each character is a constructor of its own.

mismatch :: forall a. Typeable a => Constr -> a
mismatch constructor =
  errorWithoutStackTrace $
    concat ["Data.Data.gunfold: Constructor ", show constructor, " is not of type ", show (typeRep (Proxy @a)), "."]

integralFrom :: (Num a, Typeable a) => Constr -> a
integralFrom constructor = case constrRep constructor of
  IntConstr n -> fromInteger n
  _ -> mismatch constructor

realFrom :: (Fractional a, Typeable a) => Constr -> a
realFrom constructor = case constrRep constructor of
  FloatConstr x -> fromRational x
  _ -> mismatch constructor

integralConstr :: (Data a, Integral a, Show a) => a -> Constr
integralConstr n = mkIntegralConstr (dataTypeOf n) n

instance Data Char where
  gunfold _ start constructor = start $ case constrRep constructor of
    CharConstr c -> c
    _ -> mismatch constructor
  toConstr c = mkCharConstr (dataTypeOf c) c
  dataTypeOf _ = mkCharType "Prelude.Char"

instance Data Double where
  gunfold _ start = start . realFrom
  toConstr x = mkRealConstr (dataTypeOf x) x
  dataTypeOf _ = mkFloatType "Prelude.Double"

instance Data Float where
  gunfold _ start = start . realFrom
  toConstr x = mkRealConstr (dataTypeOf x) x
  dataTypeOf _ = mkFloatType "Prelude.Float"

instance Data Int where
  gunfold _ start = start . integralFrom
  toConstr = integralConstr
  dataTypeOf _ = mkIntType "Prelude.Int"

instance Data Integer where
  gunfold _ start = start . integralFrom
  toConstr = integralConstr
  dataTypeOf _ = mkIntType "Prelude.Integer"

instance Data Natural where
  gunfold _ start = start . integralFrom
  toConstr = integralConstr
  dataTypeOf _ = mkIntType "Numeric.Natural.Natural"

instance Data Int8 where
  gunfold _ start = start . integralFrom
  toConstr = integralConstr
  dataTypeOf _ = mkIntType "Data.Int.Int8"

instance Data Int16 where
  gunfold _ start = start . integralFrom
  toConstr = integralConstr
  dataTypeOf _ = mkIntType "Data.Int.Int16"

instance Data Int32 where
  gunfold _ start = start . integralFrom
  toConstr = integralConstr
  dataTypeOf _ = mkIntType "Data.Int.Int32"

instance Data Int64 where
  gunfold _ start = start . integralFrom
  toConstr = integralConstr
  dataTypeOf _ = mkIntType "Data.Int.Int64"

instance Data Word where
  gunfold _ start = start . integralFrom
  toConstr = integralConstr
  dataTypeOf _ = mkIntType "Data.Word.Word"

instance Data Word8 where
  gunfold _ start = start . integralFrom
  toConstr = integralConstr
  dataTypeOf _ = mkIntType "Data.Word.Word8"

instance Data Word16 where
  gunfold _ start = start . integralFrom
  toConstr = integralConstr
  dataTypeOf _ = mkIntType "Data.Word.Word16"

instance Data Word32 where
  gunfold _ start = start . integralFrom
  toConstr = integralConstr
  dataTypeOf _ = mkIntType "Data.Word.Word32"

instance Data Word64 where
  gunfold _ start = start . integralFrom
  toConstr = integralConstr
  dataTypeOf _ = mkIntType "Data.Word.Word64"

-- Types that are not described as a derived instance would describe them

listType :: DataType
listType = derivedDataType "Prelude.[]" [("[]", ([], False)), ("(:)", ([], True))]

instance Data a => Data [a] where
  gfoldl _ start [] = start []
  gfoldl step start (x : xs) = start (:) `step` x `step` xs
  gunfold step start constructor = if constrIndex constructor == 1 then start [] else step (step (start (:)))
  toConstr xs = indexConstr listType (if null xs then 1 else 2)
  dataTypeOf _ = listType
  dataCast1 f = gcast1 f

instance (Data a, Integral a) => Data (Ratio a) where
  gfoldl step start x = start (%) `step` numerator x `step` denominator x
  gunfold step start _ = step (step (start (%)))
  toConstr = onlyConstr
  dataTypeOf _ = abstractType "GHC.Real.Ratio" ":%" Infix

instance (Typeable k, Typeable a) => Data (Fixed (a :: k)) where
  gfoldl step start (MkFixed n) = start MkFixed `step` n
  gunfold step start _ = step (start MkFixed)
  toConstr = onlyConstr
  dataTypeOf _ = abstractType "Data.Fixed.Fixed" "MkFixed" Prefix

-- All the others

deriving instance Data ()
deriving instance Data Bool
deriving instance Data Ordering
deriving instance Data Void
deriving instance Data All
deriving instance Data Any
deriving instance Data Version
deriving instance Data Generic.Fixity
deriving instance Data Generic.Associativity
deriving instance Data Generic.SourceUnpackedness
deriving instance Data Generic.SourceStrictness
deriving instance Data Generic.DecidedStrictness
deriving instance Data a => Data (Maybe a)
deriving instance Data a => Data (NonEmpty a)
deriving instance Data a => Data (Proxy a)
deriving instance Data a => Data (Identity a)
deriving instance Data a => Data (Down a)
deriving instance Data a => Data (Complex a)
deriving instance Data a => Data (ZipList a)
deriving instance Data a => Data (Dual a)
deriving instance Data a => Data (Sum a)
deriving instance Data a => Data (Product a)
deriving instance Data a => Data (First a)
deriving instance Data a => Data (Last a)
deriving instance Data a => Data (Semigroup.Min a)
deriving instance Data a => Data (Semigroup.Max a)
deriving instance Data a => Data (Semigroup.First a)
deriving instance Data a => Data (Semigroup.Last a)
deriving instance Data a => Data (Semigroup.Option a)
deriving instance Data a => Data (Semigroup.WrappedMonoid a)
deriving instance Data a => Data (Generic.V1 a)
deriving instance Data a => Data (Generic.U1 a)
deriving instance Data a => Data (Generic.Par1 a)
deriving instance (Data a, Data b) => Data (Either a b)
deriving instance (Data a, Data b) => Data (Semigroup.Arg a b)
deriving instance (Data a, Data b) => Data (a, b)
deriving instance (Data a, Data b, Data c) => Data (a, b, c)
deriving instance (Data a, Data b, Data c, Data d) => Data (a, b, c, d)
deriving instance (Data a, Data b, Data c, Data d, Data e) => Data (a, b, c, d, e)
deriving instance (Data a, Data b, Data c, Data d, Data e, Data f) => Data (a, b, c, d, e, f)
deriving instance (Data a, Data b, Data c, Data d, Data e, Data f, Data g) => Data (a, b, c, d, e, f, g)
deriving instance (Typeable k, Data a, Typeable (b :: k)) => Data (Const a b)
deriving instance (Typeable i, Data c, Data a) => Data (Generic.K1 i c a)
deriving instance (Typeable f, Data a, Data (f a)) => Data (Alt f a)
deriving instance (Typeable f, Data a, Data (f a)) => Data (Ap f a)
deriving instance (Typeable f, Data a, Data (f a)) => Data (WrappedMonad f a)
deriving instance (Typeable f, Data a, Data (f a)) => Data (Generic.Rec1 f a)
deriving instance (Typeable i, Typeable c, Typeable f, Data a, Data (f a)) => Data (Generic.M1 i c f a)
deriving instance (Typeable f, Typeable a, Typeable b, Data (f a b)) => Data (WrappedArrow f a b)

deriving instance (Typeable k, Typeable f, Typeable g, Typeable (a :: k), Data (f a), Data (g a)) =>
  Data (Functor.Sum f g a)

deriving instance (Typeable k, Typeable f, Typeable g, Typeable (a :: k), Data (f a), Data (g a)) =>
  Data (Functor.Product f g a)

deriving instance (Typeable k, Typeable f, Typeable g, Typeable (a :: k), Data (f a), Data (g a)) =>
  Data ((f Generic.:+: g) a)

deriving instance (Typeable k, Typeable f, Typeable g, Typeable (a :: k), Data (f a), Data (g a)) =>
  Data ((f Generic.:*: g) a)

deriving instance (Typeable j, Typeable k, Typeable f, Typeable (g :: j -> k), Typeable a, Data (f (g a))) =>
  Data (Compose f g a)

deriving instance (Typeable j, Typeable k, Typeable f, Typeable (g :: j -> k), Typeable a, Data (f (g a))) =>
  Data ((f Generic.:.: g) a)

deriving instance (a ~ b, Data a) => Data (a :~: b)
deriving instance (Typeable j, Typeable k, Typeable a, Typeable b, (a :: j) ~~ (b :: k)) => Data (a :~~: b)
