-- | Hints to GHC's optimiser. Here each is the identity.
module GHC.Magic (inline, noinline, lazy, oneShot) where

import Cem.Kind

inline, noinline, lazy :: a -> a
inline x = x
noinline x = x
lazy x = x

oneShot :: forall q r (a :: TYPE q) (b :: TYPE r). (a -> b) -> a -> b
oneShot f = f
