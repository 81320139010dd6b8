{-# LANGUAGE PatternSynonyms #-}
module Passed (Shape (..), Maybe (None), pattern Dot) where

import Shapes
