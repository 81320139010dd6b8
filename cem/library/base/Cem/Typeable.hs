{-# LANGUAGE AllowAmbiguousTypes #-}

-- | Types as values, which is how a handler knows its exceptions. The compiler supplies the instances of Typeable.
module Cem.Typeable where

import Cem.Base
import Cem.Kind
import Cem.Show
import Prelude ()

-- | A package, a module, a name and a kind. A promoted constructor's name starts with a tick.
data TyCon = TyCon String String String TypeTree

-- | A constructor comes with the kinds that it is used at. Only its own kind has variables, which stand for those.
data TypeTree = Constructed TyCon [TypeTree] | Applied TypeTree TypeTree | KindVariable Int
  deriving Eq

instance Eq TyCon where
  TyCon package home name _ == TyCon package' home' name' _ = name == name' && home == home' && package == package'

newtype RepOf (a :: k) = RepOf TypeTree

class Typeable (a :: k) where
  typeRepOf :: RepOf a

repOf :: forall {k} (a :: k). Typeable a => TypeTree
repOf = case typeRepOf :: RepOf a of RepOf rep -> rep

cast :: forall a b. (Typeable a, Typeable b) => a -> Maybe b
cast x = if repOf @a == repOf @b then Just (primOpaque x) else Nothing

{-# NOINLINE starRep #-}
starRep :: TypeTree
starRep = Applied (repOf @TYPE) (repOf @'LiftedRep)

-- | From its digits.
numberRep :: String -> TypeTree
numberRep digits = Constructed (TyCon "base" "GHC.TypeLits" digits (repOf @Nat)) []

symbolRep :: String -> TypeTree
symbolRep text = Constructed (TyCon "base" "GHC.TypeLits" (show text) (repOf @Symbol)) []

kindOfRep :: TypeTree -> TypeTree
kindOfRep (Constructed (TyCon _ _ _ kind) kinds) = fill kind
  where
    fill (KindVariable n) = pick n kinds
    fill (Applied function argument) = Applied (fill function) (fill argument)
    fill (Constructed constructor inner) = Constructed constructor (map fill inner)
    pick n (first : rest) = if n == 0 then first else pick (n - 1) rest
    pick _ [] = starRep
kindOfRep (Applied function _) | Applied _ result <- kindOfRep function = result
kindOfRep _ = starRep
