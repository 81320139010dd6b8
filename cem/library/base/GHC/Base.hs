-- | What GHC builds its Prelude on, as far as cem has it.
module GHC.Base
  ( module GHC.Classes, module GHC.Magic, module GHC.Prim, module GHC.Types, Functor (..), Applicative (..), Monad (..),
    Alternative (..), MonadPlus (..), Semigroup (..), Monoid (..), Maybe (..), NonEmpty (..), String, (<**>), liftA,
    liftA3, (=<<), join, when, sequence, mapM, liftM, liftM2, liftM3, liftM4, liftM5, ap, foldr, build, augment, map,
    (++), otherwise, id, const, (.), flip, ($), ($!), until, asTypeOf, assert, error, errorWithoutStackTrace, undefined,
    ord, unsafeChr, eqString, minInt, maxInt, quotInt, remInt, divInt, modInt, quotRemInt, divModInt, returnIO, bindIO,
    thenIO
  ) where

import Cem.Basic (NonEmpty (..), ord, unsafeChr)
import Cem.Semigroup (Semigroup (..))
import Control.Applicative
import Control.Exception (assert)
import Control.Monad hiding (mapM, sequence)
import GHC.Classes
import GHC.Exts (augment, build)
import GHC.List (foldr)
import GHC.Magic
import GHC.Prim
import GHC.Types
import Prelude hiding (foldr, mapM, sequence)
import qualified Prelude

mapM :: Monad m => (a -> m b) -> [a] -> m [b]
mapM = Prelude.mapM

sequence :: Monad m => [m a] -> m [a]
sequence = Prelude.sequence

eqString :: String -> String -> Bool
eqString = (==)

minInt, maxInt :: Int
minInt = minBound
maxInt = maxBound

quotInt, remInt, divInt, modInt :: Int -> Int -> Int
quotInt = quot
remInt = rem
divInt = div
modInt = mod

quotRemInt, divModInt :: Int -> Int -> (Int, Int)
quotRemInt = quotRem
divModInt = divMod

returnIO :: a -> IO a
returnIO = pure

bindIO :: IO a -> (a -> IO b) -> IO b
bindIO = (>>=)

thenIO :: IO a -> IO b -> IO b
thenIO = (>>)
