{-# LANGUAGE AllowAmbiguousTypes, MagicHash, TypeFamilies #-}

-- | The types that describe how other types are made. The compiler builds representations from them, and counts on
-- the order of their kind variables and on which of them are newtypes.
module Cem.Generics where

import Cem.Kind
import Cem.TypeHomes (homeInGhc)
import Cem.TypeLits
import Cem.Typeable (TyCon (..), starRep)
import GHC.Prim (Int#)

class Generic a where
  type Rep a :: Type -> Type
  from :: a -> Rep a x
  to :: Rep a x -> a

class Generic1 (f :: k -> Type) where
  type Rep1 f :: k -> Type
  from1 :: f a -> Rep1 f a
  to1 :: Rep1 f a -> f a

infixr 5 :+:
infixr 6 :*:
infixr 7 :.:

-- | No constructors.
data V1 (p :: k)

-- | No fields.
data U1 (p :: k) = U1

data ((f :: k -> Type) :+: g) p = L1 (f p) | R1 (g p)

data ((f :: k -> Type) :*: g) p = f p :*: g p

-- | A field that does not mention the parameter.
newtype K1 (i :: Type) c (p :: k) = K1 {unK1 :: c}

newtype Par1 p = Par1 {unPar1 :: p}

newtype Rec1 (f :: k -> Type) p = Rec1 {unRec1 :: f p}

type (:.:) :: forall outer inner. (outer -> Type) -> (inner -> outer) -> inner -> Type
newtype (f :.: g) p = Comp1 {unComp1 :: f (g p)}

-- | What is known of a data type, a constructor or a field.
newtype M1 (i :: Type) (c :: Meta) (f :: k -> Type) p = M1 {unM1 :: f p}

-- | A field that is not lifted.
data family URec a (p :: k)

data instance URec Int p = UInt {uInt# :: Int#}

data R
data D
data C
data S

type UInt = URec Int
type Rec0 = K1 R
type D1 = M1 D
type C1 = M1 C
type S1 = M1 S

-- Metadata

data Meta
  = MetaData Symbol Symbol Symbol Bool
  | MetaCons Symbol FixityI Bool
  | MetaSel (Maybe Symbol) SourceUnpackedness SourceStrictness DecidedStrictness

data FixityI = PrefixI | InfixI Associativity Nat

data Fixity = Prefix | Infix Associativity Int
  deriving (Eq, Ord, Read, Show)

data Associativity = LeftAssociative | RightAssociative | NotAssociative
  deriving (Bounded, Enum, Eq, Ord, Read, Show)

data SourceUnpackedness = NoSourceUnpackedness | SourceNoUnpack | SourceUnpack
  deriving (Bounded, Enum, Eq, Ord, Read, Show)

data SourceStrictness = NoSourceStrictness | SourceLazy | SourceStrict
  deriving (Bounded, Enum, Eq, Ord, Read, Show)

data DecidedStrictness = DecidedLazy | DecidedStrict | DecidedUnpack
  deriving (Bounded, Enum, Eq, Ord, Read, Show)

prec :: Fixity -> Int
prec (Infix _ level) = level
prec Prefix = 10

class Datatype (d :: k) where
  datatypeName, moduleName, packageName :: t d (f :: j -> Type) (a :: j) -> String
  isNewtype :: t d (f :: j -> Type) (a :: j) -> Bool
  isNewtype _ = False

class Constructor (c :: k) where
  conName :: t c (f :: j -> Type) (a :: j) -> String
  conFixity :: t c (f :: j -> Type) (a :: j) -> Fixity
  conFixity _ = Prefix
  conIsRecord :: t c (f :: j -> Type) (a :: j) -> Bool
  conIsRecord _ = False

class Selector (s :: k) where
  selName :: t s (f :: j -> Type) (a :: j) -> String
  selSourceUnpackedness :: t s (f :: j -> Type) (a :: j) -> SourceUnpackedness
  selSourceStrictness :: t s (f :: j -> Type) (a :: j) -> SourceStrictness
  selDecidedStrictness :: t s (f :: j -> Type) (a :: j) -> DecidedStrictness

-- | The package and the module, which for a type of the library are those that it has in GHC.
homeOf :: forall name home package. (KnownSymbol name, KnownSymbol home, KnownSymbol package) => (String, String)
homeOf = homeInGhc (TyCon (knownSymbol @package) (knownSymbol @home) (knownSymbol @name) starRep)

instance (KnownSymbol name, KnownSymbol home, KnownSymbol package, Demoted new) =>
  Datatype ('MetaData name home package new) where
  datatypeName _ = knownSymbol @name
  moduleName _ = snd (homeOf @name @home @package)
  packageName _ = fst (homeOf @name @home @package)
  isNewtype _ = demoted @_ @new

instance (KnownSymbol name, Demoted fixity, Demoted record) => Constructor ('MetaCons name fixity record) where
  conName _ = knownSymbol @name
  conFixity _ = demoted @_ @fixity
  conIsRecord _ = demoted @_ @record

instance (Demoted label, Demoted unpacked, Demoted written, Demoted decided) =>
  Selector ('MetaSel label unpacked written decided) where
  selName _ = demoted @_ @label
  selSourceUnpackedness _ = demoted @_ @unpacked
  selSourceStrictness _ = demoted @_ @written
  selDecidedStrictness _ = demoted @_ @decided

-- | A piece of metadata, and the value that it stands for.
class Demoted (a :: k) where
  demoted :: Value k

type family Value k where
  Value (Maybe Symbol) = String
  Value FixityI = Fixity
  Value k = k

instance Demoted 'False where demoted = False
instance Demoted 'True where demoted = True
instance Demoted ('Nothing :: Maybe Symbol) where demoted = ""
instance KnownSymbol label => Demoted ('Just label) where demoted = knownSymbol @label
instance Demoted 'PrefixI where demoted = Prefix
instance Demoted 'LeftAssociative where demoted = LeftAssociative
instance Demoted 'RightAssociative where demoted = RightAssociative
instance Demoted 'NotAssociative where demoted = NotAssociative
instance Demoted 'NoSourceUnpackedness where demoted = NoSourceUnpackedness
instance Demoted 'SourceNoUnpack where demoted = SourceNoUnpack
instance Demoted 'SourceUnpack where demoted = SourceUnpack
instance Demoted 'NoSourceStrictness where demoted = NoSourceStrictness
instance Demoted 'SourceLazy where demoted = SourceLazy
instance Demoted 'SourceStrict where demoted = SourceStrict
instance Demoted 'DecidedLazy where demoted = DecidedLazy
instance Demoted 'DecidedStrict where demoted = DecidedStrict
instance Demoted 'DecidedUnpack where demoted = DecidedUnpack

instance (Demoted side, KnownNat level) => Demoted ('InfixI side level) where
  demoted = Infix (demoted @_ @side) (fromInteger (knownNat @level))
