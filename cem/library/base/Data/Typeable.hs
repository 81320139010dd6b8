-- | Types as values that can be shown and compared, and casts that check them.
module Data.Typeable
  ( Typeable, typeOf, typeRep, (:~:) (Refl), (:~~:) (HRefl), cast, eqT, gcast, gcast1, gcast2, Proxy (..), TypeRep,
    rnfTypeRep, showsTypeRep, mkFunTy, funResultTy, splitTyConApp, typeRepArgs, typeRepTyCon, TyCon, tyConPackage,
    tyConModule, tyConName, rnfTyCon, typeRepFingerprint, tyConFingerprint, typeOf1, typeOf2, typeOf3, typeOf4, typeOf5,
    typeOf6, typeOf7
  ) where

import Cem.Kind
import Cem.Prim (primOpaque)
import Cem.Reflection hiding (TypeRep)
import Cem.Typeable
import Cem.Witness
import Data.Proxy
import GHC.Fingerprint

{-# NEWER (:~:), (:~~:), eqT, gcast1, gcast2, rnfTypeRep, tyConPackage, tyConModule, rnfTyCon #-}
{-# NEWER typeRepFingerprint, tyConFingerprint, typeOf1, typeOf2, typeOf3, typeOf4, typeOf5, typeOf6, typeOf7 #-}

type TypeRep = SomeTypeRep

typeOf :: forall a. Typeable a => a -> TypeRep
typeOf _ = someOf (repOf @a)

typeRep :: forall {k} proxy (a :: k). Typeable a => proxy a -> TypeRep
typeRep _ = someOf (repOf @a)

-- Casts

eqT :: forall {k} (a :: k) (b :: k). (Typeable a, Typeable b) => Maybe (a :~: b)
eqT = equalIf (repOf @a == repOf @b)

-- | A change of type may evaluate what it is given, so that is the box and not its contents.
castIf :: Bool -> a -> Maybe b
castIf same x = if same then primOpaque (Just x) else Nothing

gcast :: forall {k} (a :: k) (b :: k) c. (Typeable a, Typeable b) => c a -> Maybe (c b)
gcast = castIf (repOf @a == repOf @b)

gcast1 :: forall c t t' a. (Typeable t, Typeable t') => c (t a) -> Maybe (c (t' a))
gcast1 = castIf (repOf @t == repOf @t')

gcast2 :: forall c t t' a b. (Typeable t, Typeable t') => c (t a b) -> Maybe (c (t' a b))
gcast2 = castIf (repOf @t == repOf @t')

-- Representations

showsTypeRep :: TypeRep -> ShowS
showsTypeRep = shows

rnfTypeRep :: TypeRep -> ()
rnfTypeRep = rnfTree . treeOf

typeRepTyCon :: TypeRep -> TyCon
typeRepTyCon = fst . splitTyConApp

typeRepArgs :: TypeRep -> [TypeRep]
typeRepArgs = snd . splitTyConApp

splitTyConApp :: TypeRep -> (TyCon, [TypeRep])
splitTyConApp = fmap (map someOf) . splitTree . treeOf

mkFunTy :: TypeRep -> TypeRep -> TypeRep
mkFunTy from to = someOf (functionTree (treeOf from) (treeOf to))

-- | The type of a function's result, if it takes an argument of the second type.
funResultTy :: TypeRep -> TypeRep -> Maybe TypeRep
funResultTy function argument = case splitFunction (treeOf function) of
  Just (from, to) | from == treeOf argument -> Just (someOf to)
  _ -> Nothing

tyConFingerprint :: TyCon -> Fingerprint
tyConFingerprint name =
  fingerprintFingerprints [fingerprintString (part name) | part <- [tyConPackage, tyConModule, tyConName]]

typeRepFingerprint :: TypeRep -> Fingerprint
typeRepFingerprint = hash . treeOf
  where
    hash (Applied function argument) = fingerprintFingerprints [hash function, hash argument]
    hash (Constructed constructor kinds) = fingerprintFingerprints (tyConFingerprint constructor : map hash kinds)
    hash (KindVariable _) = fingerprint0

-- The type of a value without its last arguments

typeOf1 :: forall t (a :: Type). Typeable t => t a -> TypeRep
typeOf1 _ = someOf (repOf @t)

typeOf2 :: forall t (a :: Type) (b :: Type). Typeable t => t a b -> TypeRep
typeOf2 _ = someOf (repOf @t)

typeOf3 :: forall t (a :: Type) (b :: Type) (c :: Type). Typeable t => t a b c -> TypeRep
typeOf3 _ = someOf (repOf @t)

typeOf4 :: forall t (a :: Type) (b :: Type) (c :: Type) (d :: Type). Typeable t => t a b c d -> TypeRep
typeOf4 _ = someOf (repOf @t)

typeOf5 :: forall t (a :: Type) (b :: Type) (c :: Type) (d :: Type) (e :: Type). Typeable t => t a b c d e -> TypeRep
typeOf5 _ = someOf (repOf @t)

typeOf6 ::
  forall t (a :: Type) (b :: Type) (c :: Type) (d :: Type) (e :: Type) (f :: Type).
  Typeable t => t a b c d e f -> TypeRep
typeOf6 _ = someOf (repOf @t)

typeOf7 ::
  forall t (a :: Type) (b :: Type) (c :: Type) (d :: Type) (e :: Type) (f :: Type) (g :: Type).
  Typeable t => t a b c d e f g -> TypeRep
typeOf7 _ = someOf (repOf @t)
