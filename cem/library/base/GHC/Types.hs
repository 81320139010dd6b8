{-# LANGUAGE MagicHash, TypeFamilies #-}

-- | The types and kinds that GHC has built in.
module GHC.Types
  ( Bool (..), Char, Int (..), Word, Float, Double, Ordering (..), IO, isTrue#, SPEC (..), Nat, Symbol, Any, type (~~),
    Coercible, TYPE, RuntimeRep (..), Type, Constraint, VecCount (..), VecElem (..), TyCon
  ) where

import Cem.Kind
import Cem.Typeable (TyCon)
import GHC.Prim

-- | A type of every kind, of which nothing is known.
type family Any :: k where

-- | A hint to GHC's optimiser, which means nothing here.
data SPEC = SPEC | SPEC2

isTrue# :: Int# -> Bool
isTrue# 1# = True
isTrue# _ = False
