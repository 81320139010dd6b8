{-# LANGUAGE GADTs, PatternSynonyms, ViewPatterns #-}

-- | Representations that are indexed by their type, so that taking one apart teaches the type checker.
module Type.Reflection
  ( Typeable, typeRep, withTypeable, (:~:) (Refl), (:~~:) (HRefl), TypeRep, typeOf, pattern App, pattern Con,
    pattern Con', pattern Fun, typeRepTyCon, rnfTypeRep, eqTypeRep, typeRepKind, splitApps, SomeTypeRep (..),
    someTypeRep, someTypeRepTyCon, rnfSomeTypeRep, TyCon, tyConPackage, tyConModule, tyConName, rnfTyCon
  ) where

import Cem.Kind
import Cem.Prim (primOpaque)
import Cem.Reflection
import Cem.Typeable
import Cem.Witness

typeRep :: forall {k} (a :: k). Typeable a => TypeRep a
typeRep = TypeRep (repOf @a)

typeOf :: Typeable a => a -> TypeRep a
typeOf _ = typeRep

withTypeable :: forall k (a :: k) rep (r :: TYPE rep). TypeRep a -> (Typeable a => r) -> r
withTypeable (TypeRep tree) = withMethod @(Typeable a) (RepOf tree :: RepOf a)

typeRepKind :: forall k (a :: k). TypeRep a -> TypeRep k
typeRepKind (TypeRep tree) = TypeRep (kindOfRep tree)

typeRepTyCon :: TypeRep a -> TyCon
typeRepTyCon = fst . splitApps

splitApps :: TypeRep a -> (TyCon, [SomeTypeRep])
splitApps (TypeRep tree) = map someOf <$> splitTree tree

rnfTypeRep :: TypeRep a -> ()
rnfTypeRep (TypeRep tree) = rnfTree tree

someTypeRep :: forall {k} proxy (a :: k). Typeable a => proxy a -> SomeTypeRep
someTypeRep _ = SomeTypeRep (typeRep @a)

someTypeRepTyCon :: SomeTypeRep -> TyCon
someTypeRepTyCon (SomeTypeRep rep) = typeRepTyCon rep

rnfSomeTypeRep :: SomeTypeRep -> ()
rnfSomeTypeRep = rnfTree . treeOf

-- Patterns. A view builds its proof at any types that fit, for the types are erased, and the tree shows that the real
-- ones fit too.

{-# COMPLETE App, Con #-}
{-# COMPLETE App, Con' #-}

type Application :: k -> Type
data Application t where
  Application :: TypeRep a -> TypeRep b -> Application (a b)

viewApplication :: TypeRep t -> Maybe (Application t)
viewApplication (TypeRep (Applied f x)) = primOpaque (Just (Application (TypeRep f) (TypeRep x) :: Application [()]))
viewApplication _ = Nothing

pattern App :: forall k (t :: k). () => forall j (a :: j -> k) (b :: j). t ~ a b => TypeRep a -> TypeRep b -> TypeRep t
pattern App f x <- (viewApplication -> Just (Application f x))
  where
    App (TypeRep f) (TypeRep x) = TypeRep (Applied f x)

type Function :: k -> Type
data Function t where
  Function :: forall q r (a :: TYPE q) (b :: TYPE r). TypeRep a -> TypeRep b -> Function (a -> b)

viewFunction :: TypeRep t -> Maybe (Function t)
viewFunction (TypeRep tree) = primOpaque (proof <$> splitFunction tree)
  where
    proof (from, to) = Function (TypeRep from) (TypeRep to) :: Function (() -> ())

pattern Fun ::
  forall k (t :: k). () =>
  forall q r (a :: TYPE q) (b :: TYPE r). (k ~ Type, t ~~ (a -> b)) =>
  TypeRep a -> TypeRep b -> TypeRep t
pattern Fun from to <- (viewFunction -> Just (Function from to))
  where
    Fun (TypeRep from) (TypeRep to) = TypeRep (functionTree from to)

pattern Con :: forall k (a :: k). TyCon -> TypeRep a
pattern Con constructor <- TypeRep (Constructed constructor _)

-- | With the kinds that the constructor is used at.
pattern Con' :: forall k (a :: k). TyCon -> [SomeTypeRep] -> TypeRep a
pattern Con' constructor kinds <- TypeRep (Constructed constructor (map someOf -> kinds))
