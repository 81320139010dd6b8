-- | References in ST.
module Data.STRef (STRef, newSTRef, readSTRef, writeSTRef, modifySTRef, modifySTRef') where

import Cem.Kind (Type)
import Cem.Mutable
import Cem.ST

newtype STRef (s :: Type) a = STRef (IORef a)
  deriving Eq
type role STRef nominal representational

newSTRef :: a -> ST s (STRef s a)
newSTRef x = ST (STRef <$> newIORef x)

readSTRef :: STRef s a -> ST s a
readSTRef (STRef reference) = ST (readIORef reference)

writeSTRef :: STRef s a -> a -> ST s ()
writeSTRef (STRef reference) x = ST (writeIORef reference x)

{-# INLINE modifySTRef #-}
{-# INLINE modifySTRef' #-}
modifySTRef, modifySTRef' :: STRef s a -> (a -> a) -> ST s ()
modifySTRef (STRef reference) f = ST (modifyIORef reference f)
modifySTRef' (STRef reference) f = ST (modifyIORef' reference f)
