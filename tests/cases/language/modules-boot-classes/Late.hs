module Late where

import Circle (grown)

late :: Int
late = grown + 1
