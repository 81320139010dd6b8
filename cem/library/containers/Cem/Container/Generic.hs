-- | The representations of the containers whose constructors are public.
module Cem.Container.Generic () where

import Cem.Generics
import Data.Graph (SCC)
import Data.Sequence (ViewL, ViewR)
import Data.Tree (Tree)

deriving instance Generic (Tree a)
deriving instance Generic (ViewL a)
deriving instance Generic (ViewR a)
deriving instance Generic (SCC a)
deriving instance Generic1 Tree
deriving instance Generic1 ViewL
deriving instance Generic1 ViewR
deriving instance Generic1 SCC
