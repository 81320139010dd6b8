{-# LANGUAGE MagicHash, NoStarIsType #-}

-- | Numbers and strings in types, and error messages that a program writes for the type checker.
module GHC.TypeLits
  ( Nat, Symbol, KnownNat, natVal, natVal', KnownSymbol, symbolVal, symbolVal', SomeNat (..), SomeSymbol (..),
    someNatVal, someSymbolVal, sameNat, sameSymbol, type (<=), type (<=?), type (+), type (*), type (^), type (-), Div,
    Mod, Log2, AppendSymbol, CmpNat, CmpSymbol, TypeError, ErrorMessage (..)
  ) where

import Cem.Kind
import Cem.Proxy
import Cem.TypeLits
import Cem.Witness
import Data.Proxy
import GHC.TypeNats (SomeNat (..), sameNat)
import qualified GHC.TypeNats as Nats

natVal :: forall n proxy. KnownNat n => proxy n -> Integer
natVal _ = knownNat @n

natVal' :: forall n. KnownNat n => Proxy# n -> Integer
natVal' _ = knownNat @n

someNatVal :: Integer -> Maybe SomeNat
someNatVal n = if n < 0 then Nothing else Just (Nats.someNatVal (fromInteger n))

symbolVal :: forall s proxy. KnownSymbol s => proxy s -> String
symbolVal _ = knownSymbol @s

symbolVal' :: forall s. KnownSymbol s => Proxy# s -> String
symbolVal' _ = knownSymbol @s

sameSymbol :: forall a b proxy proxy'. (KnownSymbol a, KnownSymbol b) => proxy a -> proxy' b -> Maybe (a :~: b)
sameSymbol _ _ = equalIf (knownSymbol @a == knownSymbol @b)

data SomeSymbol = forall s. KnownSymbol s => SomeSymbol (Proxy s)

someSymbolVal :: String -> SomeSymbol
someSymbolVal text = named Proxy
  where
    named :: forall s. Proxy (s :: Symbol) -> SomeSymbol
    named proxy = withMethod @(KnownSymbol s) text (SomeSymbol proxy)

textOf :: SomeSymbol -> String
textOf (SomeSymbol proxy) = symbolVal proxy

instance Eq SomeSymbol where a == b = textOf a == textOf b
instance Ord SomeSymbol where compare a b = compare (textOf a) (textOf b)
instance Show SomeSymbol where showsPrec outer = showsPrec outer . textOf
instance Read SomeSymbol where readsPrec outer text = [(someSymbolVal s, rest) | (s, rest) <- readsPrec outer text]
