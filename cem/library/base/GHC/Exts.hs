{-# LANGUAGE MagicHash, TypeFamilies #-}

-- | What GHC's extensions of the language need, and a few list functions.
module GHC.Exts
  ( Down (..), IsList (..), IsString (..), build, augment, groupWith, sortWith, the, module GHC.Magic, module GHC.Prim,
    Int (..), Word, Float, Double, Char, isTrue#, SPEC (..), Any, type (~~), Coercible, RuntimeRep (..), VecCount (..),
    VecElem (..), Constraint, unsafeCoerce#, maxTupleSize, currentCallStack
  ) where

import Cem.Build (build)
import Cem.IsList
import Control.Applicative (ZipList (..))
import Data.Function (on)
import Data.List (groupBy, sortBy)
import Data.Ord
import Data.String
import GHC.Magic
import GHC.Prim
import GHC.Stack (currentCallStack)
import GHC.Types
import Unsafe.Coerce

{-# NEWER IsList, Item, augment, inline, noinline, lazy, oneShot, TYPE, RealWorld, coerce, seq, Int, Word, Float #-}
{-# NEWER Double, Char, SPEC, Any, (~~), Coercible, RuntimeRep, VecCount, VecElem, Constraint, maxTupleSize #-}
{-# NEWER (+#), (-#), (*#), (==#), (/=#), (<#), (<=#), (>#), (>=#) #-}

maxTupleSize :: Int
maxTupleSize = 62

-- | A list that 'build' could make, in front of another.
augment :: forall a. (forall b. (a -> b -> b) -> b -> b) -> [a] -> [a]
augment make = make (:)

sortWith :: Ord b => (a -> b) -> [a] -> [a]
sortWith = sortBy . comparing

groupWith :: Ord b => (a -> b) -> [a] -> [[a]]
groupWith key = groupBy ((==) `on` key) . sortWith key

-- | The one value that all the elements have.
the :: Eq a => [a] -> a
the [] = error "GHC.Exts.the: empty list"
the (x : xs) = if any (/= x) xs then error "GHC.Exts.the: non-identical list" else x

instance IsList (ZipList a) where
  type Item (ZipList a) = a
  fromList = ZipList
  toList = getZipList
