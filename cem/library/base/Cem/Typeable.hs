-- | Types as values, which is how a handler knows its exceptions.
module Cem.Typeable where

import Cem.Base
import Prelude ()

-- | A type constructor and its arguments. The compiler supplies the instances of Typeable.
data TypeRep = TypeRep String [TypeRep]
  deriving Eq

class Typeable a where
  typeRepOf :: a -> TypeRep

cast :: forall a b. (Typeable a, Typeable b) => a -> Maybe b
cast x = if typeRepOf x == typeRepOf (undefined :: b) then Just (primOpaque x) else Nothing
