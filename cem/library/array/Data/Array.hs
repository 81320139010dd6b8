-- | Immutable arrays with lazy elements. These are the functions of Data.Array.IArray, for this one type.
module Data.Array (module Data.Array, module Data.Ix, Array) where

import Cem.Array.Immutable (Array)
import qualified Cem.Array.Immutable as Any
import Data.Ix

infixl 9 !, //

array :: Ix i => (i, i) -> [(i, e)] -> Array i e
array = Any.array
{-# INLINE array #-}

listArray :: Ix i => (i, i) -> [e] -> Array i e
listArray = Any.listArray
{-# INLINE listArray #-}

accumArray :: Ix i => (e -> a -> e) -> e -> (i, i) -> [(i, a)] -> Array i e
accumArray = Any.accumArray
{-# INLINE accumArray #-}

(!) :: Ix i => Array i e -> i -> e
(!) = (Any.!)
{-# INLINE (!) #-}

bounds :: Array i e -> (i, i)
bounds (Any.Array low high _ _) = (low, high)

indices :: Ix i => Array i e -> [i]
indices = Any.indices
{-# INLINE indices #-}

elems :: Array i e -> [e]
elems = Any.elems . Any.flattened
{-# INLINE elems #-}

assocs :: Ix i => Array i e -> [(i, e)]
assocs = Any.assocs
{-# INLINE assocs #-}

(//) :: Ix i => Array i e -> [(i, e)] -> Array i e
(//) = (Any.//)
{-# INLINE (//) #-}

accum :: Ix i => (e -> a -> e) -> Array i e -> [(i, a)] -> Array i e
accum = Any.accum
{-# INLINE accum #-}

ixmap :: (Ix i, Ix j) => (i, i) -> (i -> j) -> Array j e -> Array i e
ixmap = Any.ixmap
