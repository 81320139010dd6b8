{-# LANGUAGE AllowAmbiguousTypes #-}

-- | The class of the types whose values can be taken apart and made without knowing the type.
module Cem.Data (module Cem.Data, module Cem.Data.Description) where

import Cem.Data.Description
import Cem.Typeable (Typeable, repOf)
import Control.Monad
import Data.Functor.Const
import Data.Functor.Identity

class Typeable a => Data a where
  -- | Starts with the constructor, and takes in the fields one by one.
  gfoldl :: (forall d b. Data d => c (d -> b) -> d -> c b) -> (forall g. g -> c g) -> a -> c a
  gfoldl _ start = start

  gunfold :: (forall b r. Data b => c (b -> r) -> c r) -> (forall r. r -> c r) -> Constr -> c a
  toConstr :: a -> Constr
  dataTypeOf :: a -> DataType

  dataCast1 :: Typeable t => (forall d. Data d => c (t d)) -> Maybe (c a)
  dataCast1 _ = Nothing

  dataCast2 :: Typeable t => (forall d e. (Data d, Data e) => c (t d e)) -> Maybe (c a)
  dataCast2 _ = Nothing

  gmapT :: (forall b. Data b => b -> b) -> a -> a
  gmapT f = runIdentity . gfoldl (\(Identity make) field -> Identity (make (f field))) Identity

  gmapQl :: forall r r'. (r -> r' -> r) -> r -> (forall d. Data d => d -> r') -> a -> r
  gmapQl combine start f =
    getConst . gfoldl (\(Const before) field -> Const (combine before (f field))) (\_ -> Const start)

  gmapQr :: forall r r'. (r' -> r -> r) -> r -> (forall d. Data d => d -> r') -> a -> r
  gmapQr combine end f x = gmapQl (\before result -> before . combine result) id f x end

  gmapQ :: (forall d. Data d => d -> u) -> a -> [u]
  gmapQ = gmapQr (:) []

  gmapQi :: forall u. Int -> (forall d. Data d => d -> u) -> a -> u
  gmapQi index f x = case drop index (gmapQ f x) of
    result : _ | index >= 0 -> result
    _ -> errorWithoutStackTrace "Maybe.fromJust: Nothing"

  gmapM :: forall m. Monad m => (forall d. Data d => d -> m d) -> a -> m a
  gmapM f = gfoldl (\make field -> ap make (f field)) return

  -- | Changes each field that it can, and fails if there is none.
  gmapMp :: forall m. MonadPlus m => (forall d. Data d => d -> m d) -> a -> m a
  gmapMp = changeSome True

  -- | Changes the first field that it can.
  gmapMo :: forall m. MonadPlus m => (forall d. Data d => d -> m d) -> a -> m a
  gmapMo = changeSome False

  {-# MINIMAL gunfold, toConstr, dataTypeOf #-}

-- | With whether any field has been changed so far.
newtype Changing m a = Changing {changing :: m (Bool, a)}

changeSome :: forall a m. (Data a, MonadPlus m) => Bool -> (forall d. Data d => d -> m d) -> a -> m a
changeSome goesOn f x = do
  (hasChanged, result) <- changing (gfoldl step (\make -> Changing (return (False, make))) x)
  if hasChanged then return result else mzero
  where
    step :: Data d => Changing m (d -> b) -> d -> Changing m b
    step before field = Changing $ do
      (hasChanged, make) <- changing before
      let kept = return (hasChanged, make field)
      if hasChanged && not goesOn then kept else fmap ((,) True . make) (f field) `mplus` kept

fromConstr :: Data a => Constr -> a
fromConstr = fromConstrB (errorWithoutStackTrace "Data.Data.fromConstr")

fromConstrB :: Data a => (forall d. Data d => d) -> Constr -> a
fromConstrB field = runIdentity . fromConstrM (Identity field)

fromConstrM :: forall m a. (Monad m, Data a) => (forall d. Data d => m d) -> Constr -> m a
fromConstrM field = gunfold (`ap` field) return

-- What derived instances are made of

-- | From the name of each constructor, its labels, and whether it is an operator.
derivedDataType :: String -> [(String, ([String], Bool))] -> DataType
derivedDataType name constructors = described
  where
    described = mkDataType name (zipWith describe [1 ..] constructors)
    describe index (own, (labels, isOperator)) =
      Constr (AlgConstr index) own labels (if isOperator then Infix else Prefix) described

derivedCast :: forall {k} (t :: k) (u :: k) a. (Typeable t, Typeable u) => a -> Maybe a
derivedCast x = if repOf @t == repOf @u then Just x else Nothing

noConstructors :: DataType -> a
noConstructors described =
  errorWithoutStackTrace ("Data.Data.gunfold: " ++ dataTypeName described ++ " has no constructors")

-- An abstract type is shown as if it had one constructor: the function that makes it from something public.

abstractType :: String -> String -> Fixity -> DataType
abstractType name function fixity = described
  where
    described = mkDataType name [mkConstr described function [] fixity]

onlyConstr :: Data a => a -> Constr
onlyConstr x = indexConstr (dataTypeOf x) 1
