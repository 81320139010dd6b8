-- | All of Data.Functor.Classes, with the helpers from which the library's own instances are made.
module Cem.Lifted (module Lifted) where

import Cem.Lifted.Compare as Lifted
import Cem.Lifted.Read as Lifted
import Cem.Lifted.Show as Lifted
