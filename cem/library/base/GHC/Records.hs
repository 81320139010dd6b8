-- | Reading a field by its name, whatever the record.
module GHC.Records (HasField (..)) where

import Cem.Records
