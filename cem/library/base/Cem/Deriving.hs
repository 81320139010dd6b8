-- | What derived instances are made of. Only the compiler refers to this module.
module Cem.Deriving () where

import Cem.Base
import Cem.Read
import Cem.Show
import Prelude ()

{-# INLINE compareTags #-}
compareTags :: Int -> Int -> Ordering
compareTags = compare

-- Enumerations. The method @name@ of Enum or Ix is @derivedName@, and without one the class's default is used.

-- | A method, given the type's name, its last tag, and the conversions to and from tags.
type Enumerated a method = String -> Int -> (a -> Int) -> (Int -> a) -> method

{-# INLINE derivedFromEnum #-}
derivedFromEnum :: Enumerated a (a -> Int)
derivedFromEnum _ _ toTag _ = toTag

{-# INLINE derivedToEnum #-}
derivedToEnum :: Enumerated a (Int -> a)
derivedToEnum name final _ fromTag = \tag ->
  if primWordLess final tag then tagOutOfRange name final tag else fromTag tag

{-# INLINE derivedSucc #-}
{-# INLINE derivedPred #-}
derivedSucc, derivedPred :: Enumerated a (a -> a)
derivedSucc name final toTag fromTag = \x ->
  if toTag x == final then pastTheEnd "succ" "last" name else fromTag (toTag x + 1)
derivedPred name _ toTag fromTag = \x -> if toTag x == 0 then pastTheEnd "pred" "first" name else fromTag (toTag x - 1)

{-# INLINE derivedEnumFrom #-}
derivedEnumFrom :: Enumerated a (a -> [a])
derivedEnumFrom _ final toTag fromTag = \x -> map fromTag [toTag x .. final]

{-# INLINE derivedEnumFromTo #-}
{-# INLINE derivedEnumFromThen #-}
derivedEnumFromTo, derivedEnumFromThen :: Enumerated a (a -> a -> [a])
derivedEnumFromTo _ _ toTag fromTag = \x limit -> map fromTag [toTag x .. toTag limit]
derivedEnumFromThen _ final toTag fromTag = \x y ->
  map fromTag [toTag x, toTag y .. if toTag x > toTag y then 0 else final]

{-# INLINE derivedRange #-}
derivedRange :: Enumerated a ((a, a) -> [a])
derivedRange _ _ toTag fromTag = \(low, high) -> map fromTag [toTag low .. toTag high]

{-# INLINE derivedUnsafeIndex #-}
derivedUnsafeIndex :: Enumerated a ((a, a) -> a -> Int)
derivedUnsafeIndex _ _ toTag _ = \(low, _) x -> toTag x - toTag low

{-# INLINE derivedInRange #-}
derivedInRange :: Enumerated a ((a, a) -> a -> Bool)
derivedInRange _ _ toTag _ = \(low, high) x -> toTag low <= toTag x && toTag x <= toTag high

{-# NOINLINE tagOutOfRange #-}
tagOutOfRange :: String -> Int -> Int -> a
tagOutOfRange name final tag =
  error ("toEnum{" ++ name ++ "}: tag (" ++ show tag ++ ") is outside of enumeration's range (0," ++ show final ++ ")")

{-# NOINLINE pastTheEnd #-}
pastTheEnd :: String -> String -> String -> a
pastTheEnd method end name =
  error (method ++ "{" ++ name ++ "}: tried to take `" ++ method ++ "' of " ++ end ++ " tag in enumeration")

-- Reading. The parser for a constructor starts with the constructor itself, and then takes its text and fields in turn.

{-# NOINLINE readOneOf #-}
readOneOf :: [ReadPrec a] -> Int -> ReadS a
readOneOf constructors = readPrec_to_S (parens (listFoldr (<|>) empty constructors))

{-# NOINLINE readStart #-}
readStart :: Int -> a -> ReadPrec a
readStart level = prec level . pure

-- | The input must have the same tokens as the text, however they are spaced.
{-# NOINLINE readThenText #-}
readThenText :: ReadPrec a -> String -> ReadPrec a
readThenText before text = before <* ReadPrec (const (expect (tokens text)))
  where
    tokens written = [each | (first@(_ : _), rest) <- lex written, each <- first : tokens rest]
    expect [] input = [((), input)]
    expect (wanted : others) input =
      [result | (found, rest) <- lex input, found == wanted, result <- expect others rest]

{-# NOINLINE readThenField #-}
readThenField :: ReadPrec (a -> b) -> ReadS a -> ReadPrec b
readThenField before field = before <*> ReadPrec (const field)
