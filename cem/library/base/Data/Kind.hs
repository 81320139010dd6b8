-- | The names of kinds.
module Data.Kind (Type, Constraint, FUN) where

import Cem.Kind

{-# NEWER FUN #-}

-- | No function is linear here, so the multiplicity makes no difference.
type FUN multiplicity = (->)
