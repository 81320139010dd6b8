-- | The types and functions that need no class, and the names by which everything else can fail.
module Cem.Basic where

import Cem.Kind
import Cem.Prim
import Prelude ()

infixr 9 .
infixr 5 :|
infixr 3 &&
infixr 2 ||
infixr 0 $, $!

type String = [Char]

data Ordering = LT | EQ | GT

data Maybe a = Nothing | Just a

data Either a b = Left a | Right b

data NonEmpty a = a :| [a]

-- Functions

id :: a -> a
id x = x

const :: a -> b -> a
const x _ = x

asTypeOf :: a -> a -> a
asTypeOf = const

{-# INLINE (.) #-}
(.) :: (b -> c) -> (a -> b) -> a -> c
(.) f g = \x -> f (g x)

flip :: (a -> b -> c) -> b -> a -> c
flip f x y = f y x

($) :: forall r a (b :: TYPE r). (a -> b) -> a -> b
f $ x = f x

($!) :: forall r a (b :: TYPE r). (a -> b) -> a -> b
f $! !x = f x

{-# INLINE until #-}
until :: (a -> Bool) -> (a -> a) -> a -> a
until done step = go
  where
    go x = if done x then x else go (step x)

-- Booleans

otherwise :: Bool
otherwise = True

not :: Bool -> Bool
not b = if b then False else True

(&&), (||) :: Bool -> Bool -> Bool
a && b = if a then b else False
a || b = if a then True else b

-- Pairs and alternatives

fst :: (a, b) -> a
fst (a, _) = a

snd :: (a, b) -> b
snd (_, b) = b

curry :: ((a, b) -> c) -> a -> b -> c
curry f a b = f (a, b)

uncurry :: (a -> b -> c) -> (a, b) -> c
uncurry f pair = f (fst pair) (snd pair)

maybe :: b -> (a -> b) -> Maybe a -> b
maybe absent _ Nothing = absent
maybe _ present (Just x) = present x

either :: (a -> c) -> (b -> c) -> Either a b -> c
either left _ (Left a) = left a
either _ right (Right b) = right b

-- Changes of type that cost nothing

ord :: Char -> Int
ord = primCoerce

unsafeChr :: Int -> Char
unsafeChr = primCoerce

smallInteger :: Int -> Integer
smallInteger = primKnownScalar

-- Failure. Exceptions need Show, which needs almost everything else, so Cem.Failure supplies these.

foreign import later "raiseErrorCall" errorWithoutStackTrace :: forall r (a :: TYPE r). String -> a
foreign import later "raiseDivideByZero" divideByZero :: a
foreign import later "raiseOverflow" overflow :: a

-- | In a user's code the compiler replaces these two with forms that know their place in the source.
error :: String -> a
error = errorWithoutStackTrace

{-# NOINLINE undefined #-}
undefined :: a
undefined = error "Prelude.undefined"
