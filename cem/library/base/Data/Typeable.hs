-- | Types as values that can be shown and compared, and casts that check them.
module Data.Typeable
  ( Typeable, TypeRep, TyCon, typeOf, typeRep, cast, gcast, showsTypeRep, splitTyConApp, typeRepArgs, typeRepTyCon,
    tyConName, mkFunTy, funResultTy, Proxy (..)
  ) where

import Cem.Prim (primOpaque)
import Cem.Show (showSequence)
import Cem.Typeable
import Data.Char (isAlphaNum, isUpper)
import Data.Proxy

newtype TyCon = TyCon String
  deriving (Eq, Ord)

instance Show TyCon where
  show = tyConName

-- | Without its module.
tyConName :: TyCon -> String
tyConName (TyCon name) = case span (\c -> isAlphaNum c || c `elem` "_'") name of
  (first : _, '.' : rest) | isUpper first -> tyConName (TyCon rest)
  _ -> name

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

typeOf :: Typeable a => a -> TypeRep
typeOf = typeRepOf

typeRep :: forall proxy a. Typeable a => proxy a -> TypeRep
typeRep _ = typeRepOf (undefined :: a)

gcast :: forall a b f. (Typeable a, Typeable b) => f a -> Maybe (f b)
gcast x = if typeRep x == typeRep (Proxy :: Proxy b) then Just (primOpaque x) else Nothing

typeRepTyCon :: TypeRep -> TyCon
typeRepTyCon (TypeRep name _) = TyCon name

typeRepArgs :: TypeRep -> [TypeRep]
typeRepArgs (TypeRep _ arguments) = arguments

splitTyConApp :: TypeRep -> (TyCon, [TypeRep])
splitTyConApp rep = (typeRepTyCon rep, typeRepArgs rep)

mkFunTy :: TypeRep -> TypeRep -> TypeRep
mkFunTy from to = case typeOf not of TypeRep arrow _ -> TypeRep arrow [from, to]

-- | The type of a function's result, if it takes an argument of the second type.
funResultTy :: TypeRep -> TypeRep -> Maybe TypeRep
funResultTy function@(TypeRep _ [_, result]) argument | function == mkFunTy argument result = Just result
funResultTy _ _ = Nothing
