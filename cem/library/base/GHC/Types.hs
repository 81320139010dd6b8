{-# LANGUAGE MagicHash, PatternSynonyms, TypeFamilies, ViewPatterns #-}

-- | The types and kinds that GHC has built in.
module GHC.Types
  ( Bool (..), Char, Int (I#), Word, Float, Double, Ordering (..), IO, isTrue#, SPEC (..), Nat, Symbol, Any, type (~~),
    Coercible, TYPE, RuntimeRep (..), Type, Constraint, VecCount (..), VecElem (..), TyCon
  ) where

import Cem.Kind
import Cem.Prim (primCoerce)
import Cem.Typeable (TyCon)
import GHC.Prim

-- | A type of every kind, of which nothing is known.
type family Any :: k where

-- | A hint to GHC's optimiser, which means nothing here.
data SPEC = SPEC | SPEC2

-- | An Int has no box, so matching this only evaluates it.
pattern I# :: Int# -> Int
pattern I# n <- !(primCoerce (id :: Int -> Int) -> n)
  where
    I# n = primCoerce (id :: Int -> Int) n

{-# COMPLETE I# #-}

isTrue# :: Int# -> Bool
isTrue# 1# = True
isTrue# _ = False
