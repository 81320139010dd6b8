-- | Eq, Ord, Show and Read for a type constructor, given the same operation on its parameters.
module Data.Functor.Classes (module Lifted) where

import Cem.Lifted as Lifted hiding
  ( ShowsOne, ShowsSeveral, expectP, givenReadPrec, givenReadS, readFirsts, readInfix, readNested, showsNested,
    showsPairs
  )

{-# NEWER Eq2, Ord2, Read1, Read2, Show2, compare2, eq2, liftReadList2Default, liftReadListDefault #-}
{-# NEWER liftReadListPrec2Default, liftReadListPrecDefault, readBinaryWith, readData, readPrec1, readPrec2 #-}
{-# NEWER readUnaryWith, readsBinary1, readsBinaryWith, readsData, readsPrec1, readsPrec2, readsUnary #-}
{-# NEWER readsUnary1, readsUnaryWith, showsBinary1, showsPrec2, showsUnary, showsUnary1 #-}
