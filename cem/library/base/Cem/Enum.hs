-- | Enumerations and bounds, with the ranges of Int that most other ranges are made from.
module Cem.Enum where

import Cem.Basic
import Cem.Build
import Cem.Order
import Cem.Prim
import Prelude ()

class Bounded a where
  minBound, maxBound :: a

class Enum a where
  succ, pred :: a -> a
  toEnum :: Int -> a
  fromEnum :: a -> Int
  enumFrom :: a -> [a]
  enumFromThen, enumFromTo :: a -> a -> [a]
  enumFromThenTo :: a -> a -> a -> [a]
  succ x = toEnum (primIntAdd (fromEnum x) 1)
  pred x = toEnum (primIntSubtract (fromEnum x) 1)
  enumFrom x = map toEnum (enumFrom (fromEnum x))
  enumFromThen x y = map toEnum (enumFromThen (fromEnum x) (fromEnum y))
  enumFromTo x limit = map toEnum (intsFromTo (fromEnum x) (fromEnum limit))
  enumFromThenTo x y limit = map toEnum (intsFromThenTo (fromEnum x) (fromEnum y) (fromEnum limit))

boundedEnumFrom :: (Enum a, Bounded a) => a -> [a]
boundedEnumFrom x = enumFromTo x maxBound

boundedEnumFromThen :: (Ord a, Enum a, Bounded a) => a -> a -> [a]
boundedEnumFromThen x y = enumFromThenTo x y (if y >= x then maxBound else minBound)

{-# NOINLINE succError #-}
{-# NOINLINE predError #-}
succError, predError :: String -> a
succError prefix = error (prefix ++ ": tried to take `succ' of maxBound")
predError prefix = error (prefix ++ ": tried to take `pred' of minBound")

instance Bounded Int where
  minBound = primIntShiftLeft 1 63
  maxBound = 0x7FFFFFFFFFFFFFFF

instance Enum Int where
  succ x = if x == maxBound then succError "Prelude.Enum.succ{Int}" else primIntAdd x 1
  pred x = if x == minBound then predError "Prelude.Enum.pred{Int}" else primIntSubtract x 1
  toEnum x = x
  fromEnum x = x
  enumFrom = boundedEnumFrom
  enumFromThen = boundedEnumFromThen
  enumFromTo = intsFromTo
  enumFromThenTo = intsFromThenTo

{-# FUSED intsFromTo intsFromToFused #-}
intsFromTo, intsFromToFused :: Int -> Int -> [Int]
intsFromTo first final = countUp first final (:) []
intsFromToFused first final = build (countUp first final)

{-# INLINE countUp #-}
countUp :: Int -> Int -> (Int -> b -> b) -> b -> b
countUp first final cons nil = if first > final then nil else go first
  where
    go !x = cons x (if x == final then nil else go (primIntAdd x 1))

{-# FUSED intsFromThenTo intsFromThenToFused #-}
intsFromThenTo, intsFromThenToFused :: Int -> Int -> Int -> [Int]
intsFromThenTo first second limit = countBy first second limit (:) []
intsFromThenToFused first second limit = build (countBy first second limit)

-- | Distances are compared without sign, so that nothing overflows near the bounds. For a falling range, flipping all
-- the bits of both ends turns the distance round.
{-# INLINE countBy #-}
countBy :: Int -> Int -> Int -> (Int -> b -> b) -> b -> b
countBy first second limit cons nil = if flipped first > end then nil else go first
  where
    !direction = if second >= first then 0 else primIntSubtract 0 1
    flipped = primIntXor direction
    !end = flipped limit
    !step = primIntSubtract second first
    !stride = primIntSubtract (flipped second) (flipped first)
    go !x = cons x (if primWordLess (primIntSubtract end (flipped x)) stride then nil else go (primIntAdd x step))

instance Bounded Char where
  minBound = '\0'
  maxBound = '\x10FFFF'

instance Enum Char where
  succ c = if c == maxBound then error "Prelude.Enum.Char.succ: bad argument" else unsafeChr (primIntAdd (ord c) 1)
  pred c = if c == minBound then error "Prelude.Enum.Char.pred: bad argument" else unsafeChr (primIntSubtract (ord c) 1)
  toEnum = chr
  fromEnum = ord
  enumFrom = boundedEnumFrom
  enumFromThen = boundedEnumFromThen
  enumFromTo c limit = primCoerce (intsFromTo (ord c) (ord limit))
  enumFromThenTo c d limit = primCoerce (intsFromThenTo (ord c) (ord d) (ord limit))

chr :: Int -> Char
chr code = if primWordLess code 0x110000 then unsafeChr code else badCodePoint code

foreign import later "raiseBadCodePoint" badCodePoint :: Int -> a
