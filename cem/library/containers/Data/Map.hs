-- | Ordered maps. This is the form whose values stay lazy.
module Data.Map (module Data.Map.Lazy) where

import Data.Map.Lazy
