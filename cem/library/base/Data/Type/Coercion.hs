{-# LANGUAGE GADTs #-}

-- | Proofs that two types have the same values at run time.
module Data.Type.Coercion (Coercion (..), TestCoercion (..), coerceWith, gcoerceWith, sym, trans, repr) where

import Cem.Witness
import qualified Control.Category as Category
import Data.Coerce

data Coercion a b where
  Coercion :: Coercible a b => Coercion a b

instance Eq (Coercion a b) where Coercion == Coercion = True
instance Ord (Coercion a b) where compare Coercion Coercion = EQ
instance Show (Coercion a b) where show Coercion = "Coercion"
instance Coercible a b => Read (Coercion a b) where readsPrec _ = readsOnly "Coercion" Coercion
instance Coercible a b => Bounded (Coercion a b) where minBound = Coercion; maxBound = Coercion

instance Coercible a b => Enum (Coercion a b) where
  toEnum = toEnumOnly "Data.Type.Coercion" Coercion
  fromEnum Coercion = 0

coerceWith :: Coercion a b -> a -> b
coerceWith Coercion = coerce

gcoerceWith :: Coercion a b -> (Coercible a b => r) -> r
gcoerceWith Coercion x = x

sym :: Coercion a b -> Coercion b a
sym Coercion = Coercion

trans :: Coercion a b -> Coercion b c -> Coercion a c
trans Coercion Coercion = Coercion

repr :: a :~: b -> Coercion a b
repr Refl = Coercion

instance Category.Category Coercion where id = Coercion; (.) = flip trans

class TestCoercion f where
  testCoercion :: f a -> f b -> Maybe (Coercion a b)

instance TestCoercion ((:~:) a) where testCoercion Refl Refl = Just Coercion
instance TestCoercion ((:~~:) a) where testCoercion HRefl HRefl = Just Coercion
instance TestCoercion (Coercion a) where testCoercion Coercion Coercion = Just Coercion
