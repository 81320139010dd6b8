-- | Building representations by hand. The caller answers for their indices.
module Type.Reflection.Unsafe (TypeRep, TyCon, mkTrApp, mkTrCon) where

import Cem.Reflection
import Cem.Typeable

mkTrApp :: forall j k (a :: j -> k) (b :: j). TypeRep a -> TypeRep b -> TypeRep (a b)
mkTrApp (TypeRep f) (TypeRep x) = TypeRep (Applied f x)

-- | A constructor at the given kinds.
mkTrCon :: forall k (a :: k). TyCon -> [SomeTypeRep] -> TypeRep a
mkTrCon constructor = TypeRep . Constructed constructor . map treeOf
