-- | Types as values that can be shown and compared, and casts that check them.
module Data.Typeable
  ( Typeable, TypeRep, TyCon, typeOf, typeRep, cast, gcast, showsTypeRep, splitTyConApp, typeRepArgs, typeRepTyCon,
    tyConName, mkFunTy, funResultTy, Proxy (..)
  ) where

import Cem.Prim (primOpaque)
import Cem.Show (showSequence)
import Cem.Typeable
import Data.Proxy

instance Ord TyCon where
  compare (TyCon package home name _) (TyCon package' home' name' _) = compare (home, name, package) (home', name', package')

instance Show TyCon where
  show = tyConName

-- | Without its module.
tyConName :: TyCon -> String
tyConName (TyCon _ _ name _) = name

deriving instance Ord TypeRep

instance Show TypeRep where
  showsPrec outer rep = case (tyConName (typeRepTyCon rep), typeRepArgs rep) of
    (name, []) -> showString name
    ("[]", [element]) -> showChar '[' . shows element . showChar ']'
    ("->", [from, to]) -> showParen (outer > 8) (showsPrec 9 from . showString " -> " . showsPrec 8 to)
    ('(' : ',' : rest, components) | length components == length rest + 1 -> showSequence '(' ')' shows components
    (name, arguments) ->
      showParen (outer > 9) (foldl (\before x -> before . showChar ' ' . showsPrec 10 x) (showString name) arguments)

showsTypeRep :: TypeRep -> ShowS
showsTypeRep = shows

typeOf :: forall a. Typeable a => a -> TypeRep
typeOf _ = repOf @a

typeRep :: forall {k} proxy (a :: k). Typeable a => proxy a -> TypeRep
typeRep _ = repOf @a

gcast :: forall a b f. (Typeable a, Typeable b) => f a -> Maybe (f b)
gcast x = if typeRep x == typeRep (Proxy :: Proxy b) then Just (primOpaque x) else Nothing

typeRepTyCon :: TypeRep -> TyCon
typeRepTyCon = fst . splitTyConApp

typeRepArgs :: TypeRep -> [TypeRep]
typeRepArgs = snd . splitTyConApp

splitTyConApp :: TypeRep -> (TyCon, [TypeRep])
splitTyConApp = gather []
  where
    gather arguments (Applied function argument) = gather (argument : arguments) function
    gather arguments (Constructed constructor _) = (constructor, arguments)
    gather arguments (KindVariable _) = gather arguments starRep

mkFunTy :: TypeRep -> TypeRep -> TypeRep
mkFunTy from = Applied (Applied (repOf @(->)) from)

-- | The type of a function's result, if it takes an argument of the second type.
funResultTy :: TypeRep -> TypeRep -> Maybe TypeRep
funResultTy function@(Applied _ result) argument | function == mkFunTy argument result = Just result
funResultTy _ _ = Nothing
