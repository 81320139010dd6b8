{-# LANGUAGE AllowAmbiguousTypes #-}

-- | The kinds, and the constraints that the type checker solves by rules of its own.
module Cem.Kind where

import Prelude ()

-- | The kind of the types that have values. Its argument says how those are represented.
data TYPE (representation :: RuntimeRep)

data RuntimeRep
  = VecRep VecCount VecElem | TupleRep [RuntimeRep] | SumRep [RuntimeRep] | LiftedRep | UnliftedRep | IntRep | Int8Rep
  | Int16Rep | Int32Rep | Int64Rep | WordRep | Word8Rep | Word16Rep | Word32Rep | Word64Rep | AddrRep | FloatRep
  | DoubleRep

data VecCount = Vec2 | Vec4 | Vec8 | Vec16 | Vec32 | Vec64

data VecElem
  = Int8ElemRep | Int16ElemRep | Int32ElemRep | Int64ElemRep | Word8ElemRep | Word16ElemRep | Word32ElemRep
  | Word64ElemRep | FloatElemRep | DoubleElemRep

type Type = TYPE 'LiftedRep

data Constraint

-- | The kinds of the numbers and the strings that stand in types.
data Nat
data Symbol

infix 4 ~, ~~

class (a :: k) ~ (b :: k)

-- | The same for types whose kinds are not known to be equal.
class (a :: j) ~~ (b :: k)

-- | The two types have the same values at run time.
class Coercible (a :: k) (b :: k)

-- | @?name :: a@ is this constraint.
class IP (name :: Symbol) a | name -> a where
  ip :: a
