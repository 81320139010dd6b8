{-# LANGUAGE MagicHash #-}

-- | The proxy that GHC passes in no register. Here it is an ordinary value.
module Cem.Proxy (Proxy#, proxy#) where

import Cem.Kind
import Prelude ()

type Proxy# :: k -> Type
data Proxy# a = Proxy#

proxy# :: forall {k} (a :: k). Proxy# a
proxy# = Proxy#
