-- | Values that are each unlike all others of the run.
module Data.Unique (Unique, newUnique, hashUnique) where

import Cem.Mutable

newtype Unique = Unique Int
  deriving (Eq, Ord)

{-# NOINLINE made #-}
made :: IORef Int
made = unsafePerformIO (newIORef 0)

newUnique :: IO Unique
newUnique = modifyIORef' made (+ 1) >> Unique <$> readIORef made

hashUnique :: Unique -> Int
hashUnique (Unique number) = number
