-- | Mutable state inside pure code.
module Control.Monad.ST (ST, runST, fixST, RealWorld, stToIO) where

import Cem.ST
