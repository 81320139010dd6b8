-- | What nearly every module of the library imports: the primitives, the basic types, and the classes with all their
-- methods, the hidden ones too.
module Cem.Base
  ( module Cem.Basic, module Cem.Build, module Cem.Enum, module Cem.Int, module Cem.Monad, module Cem.Number,
    module Cem.Order, module Cem.Prim, module Cem.Semigroup
  ) where

import Cem.Basic
import Cem.Build
import Cem.Enum
import Cem.Int
import Cem.Monad hiding (repetitions)
import Cem.Number hiding (bigFromWord, raiseTo)
import Cem.Order
import Cem.Prim
import Cem.Semigroup hiding (byDoubling)
import Prelude ()
