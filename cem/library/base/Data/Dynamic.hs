{-# LANGUAGE GADTs #-}

-- | Values that carry their type with them.
module Data.Dynamic (Dynamic (..), Typeable, toDyn, fromDyn, fromDynamic, dynApply, dynApp, dynTypeRep) where

import Cem.Exception (Exception)
import Cem.Prim (primOpaque)
import Cem.Reflection
import Cem.Typeable
import Data.Maybe (fromMaybe)

{-# NEWER Dynamic #-}

data Dynamic where
  Dynamic :: forall a. TypeRep a -> a -> Dynamic

instance Show Dynamic where
  show x = "<<" ++ shows (dynTypeRep x) ">>"

instance Exception Dynamic

toDyn :: forall a. Typeable a => a -> Dynamic
toDyn = Dynamic (TypeRep (repOf @a))

dynTypeRep :: Dynamic -> SomeTypeRep
dynTypeRep (Dynamic rep _) = SomeTypeRep rep

-- | A change of type may evaluate what it is given, so the value goes through it in a box.
fromDynamic :: forall a. Typeable a => Dynamic -> Maybe a
fromDynamic (Dynamic (TypeRep tree) x) = if tree == repOf @a then primOpaque (Just x) else Nothing

fromDyn :: Typeable a => Dynamic -> a -> a
fromDyn x fallback = fromMaybe fallback (fromDynamic x)

dynApply :: Dynamic -> Dynamic -> Maybe Dynamic
dynApply (Dynamic (TypeRep function) f) (Dynamic (TypeRep argument) x) = case splitFunction function of
  Just (from, to) | from == argument -> Just (Dynamic (TypeRep to) (primOpaque f x))
  _ -> Nothing

dynApp :: Dynamic -> Dynamic -> Dynamic
dynApp f x = fromMaybe (errorWithoutStackTrace mismatch) (dynApply f x)
  where
    mismatch = "Type error in dynamic application.\nCan't apply function " ++ shows f " to argument " ++ show x
