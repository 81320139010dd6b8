{-# LANGUAGE AllowAmbiguousTypes, GADTs #-}

-- | The forms in which a program sees the trees of Cem.Typeable: indexed by their type, or with the type hidden.
module Cem.Reflection where

import Cem.Kind
import Cem.Prim (primOpaque)
import Cem.Show (showSequence)
import Cem.TypeHomes
import Cem.Typeable
import Cem.Witness

type TypeRep :: k -> Type
type role TypeRep nominal
newtype TypeRep a = TypeRep TypeTree
  deriving (Eq, Ord)

data SomeTypeRep where
  SomeTypeRep :: forall k (a :: k). !(TypeRep a) -> SomeTypeRep

-- | Nothing can be learnt of the hidden type but through the tree, so any index will do.
someOf :: TypeTree -> SomeTypeRep
someOf tree = SomeTypeRep (TypeRep tree :: TypeRep ())

treeOf :: SomeTypeRep -> TypeTree
treeOf (SomeTypeRep (TypeRep tree)) = tree

eqTypeRep :: forall j k (a :: j) (b :: k). TypeRep a -> TypeRep b -> Maybe (a :~~: b)
eqTypeRep (TypeRep a) (TypeRep b) = if a == b then Just (primOpaque (HRefl :: a :~~: a)) else Nothing

instance TestEquality TypeRep where
  testEquality (TypeRep a) (TypeRep b) = equalIf (a == b)

instance Show (TypeRep a) where showsPrec outer (TypeRep tree) = showsTree outer tree

instance Eq SomeTypeRep where a == b = treeOf a == treeOf b
instance Ord SomeTypeRep where compare a b = compare (treeOf a) (treeOf b)
instance Show SomeTypeRep where showsPrec outer = showsTree outer . treeOf

-- Constructors

instance Ord TyCon where
  compare (TyCon package home name _) (TyCon package' home' name' _) =
    compare (home, name, package) (home', name', package')

instance Show TyCon where
  show = tyConName

-- | Without its module.
tyConName :: TyCon -> String
tyConName (TyCon _ _ name _) = if name == "->" then "FUN" else name

tyConPackage, tyConModule :: TyCon -> String
tyConPackage = fst . homeInGhc
tyConModule = snd . homeInGhc

rnfTyCon :: TyCon -> ()
rnfTyCon (TyCon package home name _) = foldr seq () (package ++ home ++ name)

-- Trees

deriving instance Ord TypeTree

splitTree :: TypeTree -> (TyCon, [TypeTree])
splitTree = gather []
  where
    gather arguments (Applied function argument) = gather (argument : arguments) function
    gather arguments (Constructed constructor _) = (constructor, arguments)
    gather arguments (KindVariable _) = gather arguments starRep

functionTree :: TypeTree -> TypeTree -> TypeTree
functionTree = Applied . Applied (repOf @(->))

-- | The argument and the result of a function's type.
splitFunction :: TypeTree -> Maybe (TypeTree, TypeTree)
splitFunction (Applied (Applied (Constructed (TyCon _ _ "->" _) _) from) to) = Just (from, to)
splitFunction _ = Nothing

rnfTree :: TypeTree -> ()
rnfTree (Applied function argument) = rnfTree function `seq` rnfTree argument
rnfTree (Constructed constructor kinds) = foldr (seq . rnfTree) (rnfTyCon constructor) kinds
rnfTree (KindVariable _) = ()

-- | A constructor's kinds are shown as its first arguments.
showsTree :: Int -> TypeTree -> ShowS
showsTree outer tree = case (tyConName constructor, arguments) of
  _ | tree == starRep -> showChar '*'
  _ | Just (from, to) <- splitFunction tree ->
    showParen (outer > 8) (showsTree 9 from . showString " -> " . showsTree 8 to)
  ("[]", [element]) -> showChar '[' . showsTree 0 element . showChar ']'
  ('(' : ',' : rest, _) | length arguments == length rest + 1 -> showSequence '(' ')' (showsTree 10) arguments
  ("FUN", _) -> applied (showString "FUN 'Many 'LiftedRep 'LiftedRep") arguments
  (name, _) | null (kindsOf tree ++ arguments) -> prefix name
  (name, _) -> applied (prefix name) (kindsOf tree ++ arguments)
  where
    (constructor, arguments) = splitTree tree
    prefix name = showParen (any (`elem` "!#$%&*+./<=>?@\\^|-~:") (take 1 name)) (showString name)
    applied start = showParen (outer > 9) . foldl (\before x -> before . showChar ' ' . showsTree 10 x) start
    kindsOf (Applied function _) = kindsOf function
    kindsOf (Constructed _ kinds) = kinds
    kindsOf (KindVariable _) = []
