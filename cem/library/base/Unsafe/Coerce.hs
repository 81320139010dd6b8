-- | A change of type that nothing checks.
module Unsafe.Coerce (unsafeCoerce) where

import Cem.Prim (primOpaque)

-- | It is right where the two types are the same, or differ only by newtypes. The optimiser does not look through it,
-- so it cannot draw conclusions about one type from the uses of the other.
unsafeCoerce :: a -> b
unsafeCoerce = primOpaque
