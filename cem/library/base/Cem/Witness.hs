{-# LANGUAGE AllowAmbiguousTypes, GADTs #-}

-- | Proofs as values: that two types are equal, or that a type has an instance which is only known at run time.
module Cem.Witness where

import Cem.Kind
import Cem.Prim (primOpaque)
import qualified Control.Category as Category

infix 4 :~:, :~~:

data a :~: b where
  Refl :: a :~: a

-- | The kinds too are proved equal.
type (:~~:) :: j -> k -> Type
data a :~~: b where
  HRefl :: a :~~: a

-- | The caller answers for it that the test holds only of equal types.
equalIf :: forall {k} (a :: k) (b :: k). Bool -> Maybe (a :~: b)
equalIf holds = if holds then Just (primOpaque (Refl :: a :~: a)) else Nothing

newtype Needing c (r :: TYPE rep) = Needing (c => r)

-- | Laid out as the dictionary of a class with one method and no superclass. A newtype would not be.
data Dictionary method = Dictionary method

{- HLINT ignore Dictionary "Use newtype instead of data" -}

-- | Makes an instance of such a class. The caller answers for the method's type.
withMethod :: forall c method {rep} (r :: TYPE rep). method -> (c => r) -> r
withMethod method body = primOpaque (Needing body :: Needing c r) (Dictionary method)

readsOnly :: String -> a -> ReadS a
readsOnly name value = readParen False (\text -> [(value, rest) | (word, rest) <- lex text, word == name])

toEnumOnly :: String -> a -> Int -> a
toEnumOnly home value n = if n == 0 then value else errorWithoutStackTrace (home ++ ".toEnum: bad argument")

instance Eq (a :~: b) where x == y = x `seq` y `seq` True
instance Ord (a :~: b) where compare x y = x `seq` y `seq` EQ
instance Show (a :~: b) where show Refl = "Refl"
instance a ~ b => Read (a :~: b) where readsPrec _ = readsOnly "Refl" Refl
instance a ~ b => Bounded (a :~: b) where minBound = Refl; maxBound = Refl
instance a ~ b => Enum (a :~: b) where toEnum = toEnumOnly "Data.Type.Equality" Refl; fromEnum Refl = 0

instance Eq (a :~~: b) where x == y = x `seq` y `seq` True
instance Ord (a :~~: b) where compare x y = x `seq` y `seq` EQ
instance Show (a :~~: b) where show HRefl = "HRefl"
instance a ~~ b => Read (a :~~: b) where readsPrec _ = readsOnly "HRefl" HRefl
instance a ~~ b => Bounded (a :~~: b) where minBound = HRefl; maxBound = HRefl
instance a ~~ b => Enum (a :~~: b) where toEnum = toEnumOnly "Data.Type.Equality" HRefl; fromEnum HRefl = 0

instance Category.Category (:~:) where id = Refl; Refl . Refl = Refl
instance Category.Category (:~~:) where id = HRefl; HRefl . HRefl = HRefl

class TestEquality f where
  testEquality :: f a -> f b -> Maybe (a :~: b)

instance TestEquality ((:~:) a) where testEquality Refl Refl = Just Refl
instance TestEquality ((:~~:) a) where testEquality HRefl HRefl = Just Refl
