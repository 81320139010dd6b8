{-# LANGUAGE AllowAmbiguousTypes, GADTs, NoStarIsType, TypeFamilies #-}

-- | Numbers and strings in types. The type checker reduces these families, and makes the instances of these classes.
module Cem.TypeLits where

import Cem.Kind
import Cem.Typeable

infixl 6 +, -
infixl 7 *, `Div`, `Mod`
infixr 8 ^
infix 4 <=?, <=

type family (a :: Nat) + (b :: Nat) :: Nat
type family (a :: Nat) - (b :: Nat) :: Nat
type family (a :: Nat) * (b :: Nat) :: Nat
type family (a :: Nat) ^ (b :: Nat) :: Nat
type family Div (a :: Nat) (b :: Nat) :: Nat
type family Mod (a :: Nat) (b :: Nat) :: Nat
type family Log2 (a :: Nat) :: Nat
type family (a :: Nat) <=? (b :: Nat) :: Bool
type family CmpNat (a :: Nat) (b :: Nat) :: Ordering
type family CmpSymbol (a :: Symbol) (b :: Symbol) :: Ordering
type family AppendSymbol (a :: Symbol) (b :: Symbol) :: Symbol

type a <= b = (a <=? b) ~ 'True

infixl 6 :<>:
infixl 5 :$$:

data ErrorMessage
  = Text Symbol | forall t. ShowType t | ErrorMessage :<>: ErrorMessage | ErrorMessage :$$: ErrorMessage

-- | A constraint that comes to this is reported with its message.
type family TypeError (message :: ErrorMessage) :: k where

class KnownNat (n :: Nat) where
  knownNat :: Integer

class KnownSymbol (s :: Symbol) where
  knownSymbol :: String

knownNatRep :: forall n. KnownNat n => TypeTree
knownNatRep = numberRep (show (knownNat @n))

knownSymbolRep :: forall s. KnownSymbol s => TypeTree
knownSymbolRep = symbolRep (knownSymbol @s)
