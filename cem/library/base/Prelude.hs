-- | What every module sees without asking.
module Prelude
  ( -- * Types
    Bool (..), Maybe (..), Either (..), Ordering (..), Char, String, Int, Integer, Float, Double, Word, Rational, IO,

    -- * Classes
    Eq (..), Ord (..), Enum (..), Bounded (..),
    Num ((+), (-), (*), negate, abs, signum, fromInteger),
    Real (toRational),
    Integral (quot, rem, div, mod, quotRem, divMod, toInteger),
    Fractional ((/), recip, fromRational),
    Floating (pi, exp, log, sqrt, (**), logBase, sin, cos, tan, asin, acos, atan,
              sinh, cosh, tanh, asinh, acosh, atanh),
    RealFrac (..), RealFloat (..),
    Semigroup ((<>)), Monoid (..),
    Functor (..), Applicative (..), Monad (..), MonadFail (..),
    Foldable (elem, foldMap, foldr, foldl, foldl', foldr1, foldl1, maximum, minimum, product, sum, null, length),
    Traversable (..),
    Show (..), Read (readsPrec, readList),

    -- * Functions
    (&&), (||), not, otherwise, maybe, either, fst, snd, curry, uncurry,
    id, const, (.), flip, ($), ($!), seq, until, asTypeOf, error, errorWithoutStackTrace, undefined,
    subtract, even, odd, gcd, lcm, (^), (^^), fromIntegral, realToFrac,
    (<$>), (=<<), mapM_, sequence_,

    -- * Lists
    map, (++), filter, head, last, tail, init, (!!), reverse, and, or, any, all, concat, concatMap,
    scanl, scanl1, scanr, scanr1, iterate, repeat, replicate, cycle,
    take, drop, takeWhile, dropWhile, span, break, splitAt, notElem, lookup,
    zip, zip3, zipWith, zipWith3, unzip, unzip3, lines, words, unlines, unwords,

    -- * Text
    ShowS, shows, showChar, showString, showParen, ReadS, reads, readParen, read, lex,

    -- * Input and output
    putChar, putStr, putStrLn, print, getChar, getLine, getContents, interact,
    FilePath, readFile, writeFile, appendFile, readIO, readLn, IOError, ioError, userError
  ) where

import Cem.Base
import Cem.Float ()
import Cem.FloatText ()
import Cem.Foldable
import Cem.IO
import Cem.IOError
import Cem.Instances ()
import Cem.List
import Cem.Ratio ()
import Cem.Read
import Cem.ReadTuples ()
import Cem.Show
import Cem.Text
import Cem.Tuples ()
import Cem.Word
import Prelude ()

{-# NEWER foldl', liftA2 #-}
