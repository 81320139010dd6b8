-- | Read for a type constructor, given the ways to read one value of each parameter, and a list of them. As in Read,
-- each method has a form for ReadS and one for ReadPrec, and an instance may define either.
module Cem.Lifted.Read where

import Cem.Base (Alternative (..), NonEmpty (..))
import Cem.Lex (Lexeme (..), scanLexeme)
import Cem.Read
import Cem.ReadTuples
import Cem.Solo
import Data.Functor.Const
import Data.Functor.Identity
import Data.Ord (Down (..))
import Data.Proxy (Proxy (..))

class Read1 f where
  {-# MINIMAL liftReadsPrec | liftReadPrec #-}
  liftReadsPrec :: (Int -> ReadS a) -> ReadS [a] -> Int -> ReadS (f a)
  liftReadList :: (Int -> ReadS a) -> ReadS [a] -> ReadS [f a]
  liftReadPrec :: ReadPrec a -> ReadPrec [a] -> ReadPrec (f a)
  liftReadListPrec :: ReadPrec a -> ReadPrec [a] -> ReadPrec [f a]
  liftReadsPrec a as = readPrec_to_S (givenReadS liftReadPrec a as)
  liftReadList a as = readPrec_to_S (givenReadS liftReadListPrecDefault a as) 0
  liftReadPrec a as = ReadPrec (givenReadPrec liftReadsPrec a as)
  liftReadListPrec a as = ReadPrec (const (givenReadPrec liftReadList a as))

class Read2 f where
  {-# MINIMAL liftReadsPrec2 | liftReadPrec2 #-}
  liftReadsPrec2 :: (Int -> ReadS a) -> ReadS [a] -> (Int -> ReadS b) -> ReadS [b] -> Int -> ReadS (f a b)
  liftReadList2 :: (Int -> ReadS a) -> ReadS [a] -> (Int -> ReadS b) -> ReadS [b] -> ReadS [f a b]
  liftReadPrec2 :: ReadPrec a -> ReadPrec [a] -> ReadPrec b -> ReadPrec [b] -> ReadPrec (f a b)
  liftReadListPrec2 :: ReadPrec a -> ReadPrec [a] -> ReadPrec b -> ReadPrec [b] -> ReadPrec [f a b]
  liftReadsPrec2 a as b bs = readPrec_to_S (givenReadS (givenReadS liftReadPrec2 a as) b bs)
  liftReadList2 a as b bs = readPrec_to_S (givenReadS (givenReadS liftReadListPrec2Default a as) b bs) 0
  liftReadPrec2 a as b bs = ReadPrec (givenReadPrec (givenReadPrec liftReadsPrec2 a as) b bs)
  liftReadListPrec2 a as b bs = ReadPrec (const (givenReadPrec (givenReadPrec liftReadList2 a as) b bs))

-- | These let a function that takes one form of a parameter's two readers take the other.
givenReadS :: (ReadPrec a -> ReadPrec [a] -> result) -> (Int -> ReadS a) -> ReadS [a] -> result
givenReadS use one several = use (ReadPrec one) (ReadPrec (const several))

givenReadPrec :: ((Int -> ReadS a) -> ReadS [a] -> result) -> ReadPrec a -> ReadPrec [a] -> result
givenReadPrec use one several = use (readPrec_to_S one) (readPrec_to_S several 0)

readsPrec1 :: (Read1 f, Read a) => Int -> ReadS (f a)
readsPrec1 = liftReadsPrec readsPrec readList

readPrec1 :: (Read1 f, Read a) => ReadPrec (f a)
readPrec1 = liftReadPrec readPrec readListPrec

readsPrec2 :: (Read2 f, Read a, Read b) => Int -> ReadS (f a b)
readsPrec2 = liftReadsPrec2 readsPrec readList readsPrec readList

readPrec2 :: (Read2 f, Read a, Read b) => ReadPrec (f a b)
readPrec2 = liftReadPrec2 readPrec readListPrec readPrec readListPrec

liftReadListDefault :: Read1 f => (Int -> ReadS a) -> ReadS [a] -> ReadS [f a]
liftReadListDefault a as = readPrec_to_S (givenReadS liftReadListPrec a as) 0

liftReadListPrecDefault :: Read1 f => ReadPrec a -> ReadPrec [a] -> ReadPrec [f a]
liftReadListPrecDefault a as = readListOf (liftReadPrec a as)

liftReadList2Default :: Read2 f => (Int -> ReadS a) -> ReadS [a] -> (Int -> ReadS b) -> ReadS [b] -> ReadS [f a b]
liftReadList2Default a as b bs = readPrec_to_S (givenReadS (givenReadS liftReadListPrec2 a as) b bs) 0

liftReadListPrec2Default :: Read2 f => ReadPrec a -> ReadPrec [a] -> ReadPrec b -> ReadPrec [b] -> ReadPrec [f a b]
liftReadListPrec2Default a as b bs = readListOf (liftReadPrec2 a as b bs)

-- A constructor with its fields

readData :: ReadPrec a -> ReadPrec a
readData = parens . prec 10

readUnaryWith :: ReadPrec a -> String -> (a -> t) -> ReadPrec t
readUnaryWith field name make = make <$ expectP (Ident name) <*> step field

readBinaryWith :: ReadPrec a -> ReadPrec b -> String -> (a -> b -> t) -> ReadPrec t
readBinaryWith first second name make = readUnaryWith first name make <*> step second

readInfix :: Int -> String -> (a -> b -> t) -> ReadPrec a -> ReadPrec b -> ReadPrec t
readInfix level name make left right = parens (prec level (make <$> step left <* expectP (Symbol name) <*> step right))

expectP :: Lexeme -> ReadPrec ()
expectP wanted = token scanLexeme >>= \found -> if found == wanted then pure () else empty

-- | The function is given the constructor's name, as are the results of the readers below.
readsData :: (String -> ReadS a) -> Int -> ReadS a
readsData fields outer = readParen (outer > 10) (concatMap (uncurry fields) . lex)

readsUnaryWith :: (Int -> ReadS a) -> String -> (a -> t) -> String -> ReadS t
readsUnaryWith field name make found text = [(make x, rest) | found == name, (x, rest) <- field 11 text]

readsBinaryWith :: (Int -> ReadS a) -> (Int -> ReadS b) -> String -> (a -> b -> t) -> String -> ReadS t
readsBinaryWith first second name make found text =
  [(finish y, rest) | (finish, more) <- readsUnaryWith first name make found text, (y, rest) <- second 11 more]

readsUnary :: Read a => String -> (a -> t) -> String -> ReadS t
readsUnary = readsUnaryWith readsPrec

readsUnary1 :: (Read1 f, Read a) => String -> (f a -> t) -> String -> ReadS t
readsUnary1 = readsUnaryWith readsPrec1

readsBinary1 :: (Read1 f, Read1 g, Read a) => String -> (f a -> g a -> t) -> String -> ReadS t
readsBinary1 = readsBinaryWith readsPrec1 readsPrec1

-- One type constructor inside another

readNested :: (Read1 f, Read1 g) => ReadPrec a -> ReadPrec [a] -> ReadPrec (f (g a))
readNested one several = liftReadPrec (liftReadPrec one several) (liftReadListPrec one several)

readFirsts :: (Read1 f, Read b) => ReadPrec a -> ReadPrec [a] -> ReadPrec (f (a, b))
readFirsts one several = liftReadPrec pair (readListOf pair)
  where
    pair = liftReadPrec2 one several readPrec readListPrec

-- Instances

instance Read1 [] where liftReadPrec _ several = several
instance Read1 NonEmpty where liftReadPrec = readInfix 5 ":|" (:|)
instance Read1 Identity where liftReadPrec one _ = readData (readUnaryWith one "Identity" Identity)
instance Read1 Solo where liftReadPrec one _ = readData (readUnaryWith one "MkSolo" MkSolo)
instance Read1 Down where liftReadPrec one _ = readData (readUnaryWith one "Down" Down)
instance Read1 Proxy where liftReadPrec _ _ = parens (Proxy <$ expectP (Ident "Proxy"))

instance Read1 Maybe where
  liftReadPrec one _ = parens (Nothing <$ expectP (Ident "Nothing")) <|> readData (readUnaryWith one "Just" Just)

instance Read2 Either where
  liftReadPrec2 left _ right _ = readData (readUnaryWith left "Left" Left <|> readUnaryWith right "Right" Right)

instance Read2 Const where
  liftReadPrec2 one _ _ _ = readData (readUnaryWith one "Const" Const)

instance Read2 (,) where
  liftReadPrec2 a _ b _ = readTuple ((,) <$> a <*> afterComma b)

instance Read x => Read2 ((,,) x) where
  liftReadPrec2 a _ b _ = readTuple ((,,) <$> readPrec <*> afterComma a <*> afterComma b)

instance (Read x, Read y) => Read2 ((,,,) x y) where
  liftReadPrec2 a _ b _ = readTuple ((,,,) <$> readPrec <*> afterComma readPrec <*> afterComma a <*> afterComma b)

instance Read a => Read1 (Either a) where liftReadPrec = liftReadPrec2 readPrec readListPrec
instance Read a => Read1 (Const a) where liftReadPrec = liftReadPrec2 readPrec readListPrec
instance Read a => Read1 ((,) a) where liftReadPrec = liftReadPrec2 readPrec readListPrec
instance (Read a, Read b) => Read1 ((,,) a b) where liftReadPrec = liftReadPrec2 readPrec readListPrec
instance (Read a, Read b, Read c) => Read1 ((,,,) a b c) where liftReadPrec = liftReadPrec2 readPrec readListPrec
