-- | The most basic classes, and the one behind implicit parameters.
module GHC.Classes
  ( IP (..), Eq (..), Ord (..), (&&), (||), not, eqInt, neInt, ltInt, leInt, gtInt, geInt, compareInt
  ) where

import Cem.Kind

eqInt, neInt, ltInt, leInt, gtInt, geInt :: Int -> Int -> Bool
eqInt = (==)
neInt = (/=)
ltInt = (<)
leInt = (<=)
gtInt = (>)
geInt = (>=)

compareInt :: Int -> Int -> Ordering
compareInt = compare
