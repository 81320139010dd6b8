{-# LANGUAGE MagicHash, NoStarIsType #-}

-- | Numbers in types, with their values as Naturals.
module GHC.TypeNats
  ( Nat, KnownNat, natVal, natVal', SomeNat (..), someNatVal, sameNat, type (<=), type (<=?), type (+), type (*),
    type (^), type (-), CmpNat, Div, Mod, Log2
  ) where

import Cem.Kind
import Cem.Proxy
import Cem.TypeLits
import Cem.Witness
import Data.Proxy
import Numeric.Natural

natVal :: forall n proxy. KnownNat n => proxy n -> Natural
natVal _ = fromInteger (knownNat @n)

natVal' :: forall n. KnownNat n => Proxy# n -> Natural
natVal' _ = fromInteger (knownNat @n)

sameNat :: forall a b proxy proxy'. (KnownNat a, KnownNat b) => proxy a -> proxy' b -> Maybe (a :~: b)
sameNat _ _ = equalIf (knownNat @a == knownNat @b)

data SomeNat = forall n. KnownNat n => SomeNat (Proxy n)

someNatVal :: Natural -> SomeNat
someNatVal value = named Proxy
  where
    named :: forall n. Proxy (n :: Nat) -> SomeNat
    named proxy = withMethod @(KnownNat n) (toInteger value) (SomeNat proxy)

valueOf :: SomeNat -> Natural
valueOf (SomeNat proxy) = natVal proxy

instance Eq SomeNat where a == b = valueOf a == valueOf b
instance Ord SomeNat where compare a b = compare (valueOf a) (valueOf b)
instance Show SomeNat where showsPrec outer = showsPrec outer . valueOf
instance Read SomeNat where readsPrec outer text = [(someNatVal n, rest) | (n, rest) <- readsPrec outer text]
