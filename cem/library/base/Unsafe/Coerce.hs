{-# LANGUAGE GADTs, MagicHash #-}

-- | A change of type that nothing checks.
module Unsafe.Coerce (unsafeCoerce, unsafeCoerce#, UnsafeEquality (..), unsafeEqualityProof) where

import Cem.Kind
import Cem.Prim (primOpaque)

{-# NEWER unsafeCoerce#, UnsafeEquality, unsafeEqualityProof #-}

-- | It is right where the two types are the same, or differ only by newtypes. The optimiser does not look through it,
-- so it cannot draw conclusions about one type from the uses of the other.
unsafeCoerce :: a -> b
unsafeCoerce = primOpaque

unsafeCoerce# :: forall q r (a :: TYPE q) (b :: TYPE r). a -> b
unsafeCoerce# = primOpaque (id :: () -> ())

data UnsafeEquality (a :: k) (b :: k) where
  UnsafeRefl :: UnsafeEquality a a

unsafeEqualityProof :: forall {k} (a :: k) (b :: k). UnsafeEquality a b
unsafeEqualityProof = primOpaque (UnsafeRefl :: UnsafeEquality a a)
