-- | Conversions that cost nothing, between types that differ only by newtypes.
module Data.Coerce (Coercible, coerce) where

import Cem.Kind
import Cem.Prim (primCoerce)

{-# INLINE coerce #-}
coerce :: forall {r} (a :: TYPE r) (b :: TYPE r). Coercible a b => a -> b
coerce = primCoerce id
