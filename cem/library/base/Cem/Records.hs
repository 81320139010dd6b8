{-# LANGUAGE AllowAmbiguousTypes #-}

-- | The class of records with a field of a given name. The compiler supplies the instances for declared fields.
module Cem.Records where

import Prelude ()

class HasField name record field | name record -> field where
  getField :: record -> field
