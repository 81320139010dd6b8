-- | Values that carry their type with them.
module Data.Dynamic (Dynamic, Typeable, toDyn, fromDyn, fromDynamic, dynApply, dynApp, dynTypeRep) where

import Cem.Exception (Exception)
import Cem.Prim (primOpaque)
import Data.Maybe (fromMaybe)
import Data.Typeable

-- | A change of type may evaluate what it is given, so the value is in a box.
data Dynamic = forall a. Dynamic TypeRep (Maybe a)

instance Show Dynamic where
  show x = "<<" ++ shows (dynTypeRep x) ">>"

instance Exception Dynamic

toDyn :: Typeable a => a -> Dynamic
toDyn x = Dynamic (typeOf x) (Just x)

dynTypeRep :: Dynamic -> TypeRep
dynTypeRep (Dynamic rep _) = rep

fromDynamic :: forall a. Typeable a => Dynamic -> Maybe a
fromDynamic (Dynamic rep box) = if rep == typeRep (Proxy :: Proxy a) then primOpaque box else Nothing

fromDyn :: Typeable a => Dynamic -> a -> a
fromDyn x fallback = fromMaybe fallback (fromDynamic x)

dynApply :: Dynamic -> Dynamic -> Maybe Dynamic
dynApply (Dynamic function f) (Dynamic argument x) = (`Dynamic` (primOpaque f <*> x)) <$> funResultTy function argument

dynApp :: Dynamic -> Dynamic -> Dynamic
dynApp f x = fromMaybe (error mismatch) (dynApply f x)
  where
    mismatch = "Type error in dynamic application.\nCan't apply function " ++ shows f " to argument " ++ show x
