-- | Values as text.
module Text.Show (ShowS, Show (..), shows, showChar, showString, showParen, showListWith) where

import Cem.Show (showSequence)

showListWith :: (a -> ShowS) -> [a] -> ShowS
showListWith = showSequence '[' ']'
