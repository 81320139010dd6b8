{-# LANGUAGE AllowAmbiguousTypes #-}

-- | The meaning of @#name@.
module GHC.OverloadedLabels (IsLabel (..)) where

import Cem.Kind (Symbol)

class IsLabel (name :: Symbol) a where
  fromLabel :: a
