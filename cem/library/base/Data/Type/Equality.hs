{-# LANGUAGE GADTs, TypeFamilies, UndecidableInstances #-}

-- | Proofs that two types are the same, and reasoning with them.
module Data.Type.Equality
  ( (:~:) (..), (:~~:) (..), type (~), type (~~), TestEquality (..), type (==), sym, trans, castWith, gcastWith, apply,
    inner, outer
  ) where

import Cem.Kind
import Cem.Witness
import Data.Type.Bool

infix 4 ==

-- | Applications are compared part by part, so that the answer may be known before all the parts are.
type (==) :: k -> k -> Bool
type family a == b where
  f a == g b = f == g && a == b
  a == a = 'True
  _ == _ = 'False

sym :: a :~: b -> b :~: a
sym Refl = Refl

trans :: a :~: b -> b :~: c -> a :~: c
trans Refl Refl = Refl

castWith :: a :~: b -> a -> b
castWith Refl x = x

gcastWith :: a :~: b -> (a ~ b => r) -> r
gcastWith Refl x = x

apply :: f :~: g -> a :~: b -> f a :~: g b
apply Refl Refl = Refl

inner :: f a :~: g b -> a :~: b
inner Refl = Refl

outer :: f a :~: g b -> f :~: g
outer Refl = Refl
