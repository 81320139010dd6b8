-- | Text that is laid out to fit a page: the everyday part of Text.PrettyPrint.HughesPJ.
module Text.PrettyPrint (module Exported) where

import Text.PrettyPrint.HughesPJ as Exported hiding
  (maybeBraces, maybeBrackets, maybeDoubleQuotes, maybeParens, maybeQuotes, reduceDoc)
