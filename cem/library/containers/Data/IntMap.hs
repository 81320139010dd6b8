-- | Maps with Int keys. This is the form whose values stay lazy.
module Data.IntMap (module Data.IntMap.Lazy) where

import Data.IntMap.Lazy
