module Circle (Circle (..), Shape (..), twice, grown, isOdd, late) where

import {-# SOURCE #-} Late
import {-# SOURCE #-} Shape

data Circle = Circle {radius :: Int}

instance Shape Circle where
  area (Circle r) = 3 * r * r

grown :: Int
grown = size unit +++ 2 * twice 5

isOdd :: Int -> Bool
isOdd n = n /= 0 && isEven (n - 1)
