-- | Where GHC declares the types that cem keeps in modules of its own.
module Cem.TypeHomes (homeInGhc) where

import Cem.Typeable (TyCon (..))

-- | A package and a module. A type that is not listed here is reported where it is.
homeInGhc :: TyCon -> (String, String)
homeInGhc (TyCon package home name _)
  | package == "base", '(' : _ <- bare = ("ghc-prim", "GHC.Tuple")
  | home == "Cem.Generics" = (package, "GHC.Generics")
  | home `elem` ["Cem.Data", "Cem.Data.Description"] = (package, "Data.Data")
  | (package', home') : _ <- listed = (package', home')
  | otherwise = (package, home)
  where
    bare = case name of '\'' : rest -> rest; _ -> name
    listed = [(there, within) | (here, there, within, names) <- homes, here == package, bare `elem` words names]

-- | The package in cem, the package and the module in GHC, and the types with their constructors.
homes :: [(String, String, String, String)]
homes =
  [ ("base", "ghc-prim", "GHC.Prim", "-> TYPE Int# Proxy# RealWorld"),
    ("base", "ghc-prim", "GHC.Types", "Int Word Char Double Float IO [] : Bool False True Ordering LT EQ GT"),
    ("base", "ghc-prim", "GHC.Types", "Constraint Nat Symbol RuntimeRep LiftedRep IntRep Coercible ~ ~~"),
    ("base", "ghc-prim", "GHC.Classes", "Eq Ord IP"),
    ("base", "ghc-bignum", "GHC.Num.Integer", "Integer"),
    ("base", "ghc-bignum", "GHC.Num.Natural", "Natural"),
    ("base", "base", "GHC.Base", "NonEmpty :| Functor Applicative Monad Semigroup Monoid"),
    ("base", "base", "GHC.Maybe", "Maybe Nothing Just"),
    ("base", "base", "Data.Either", "Either Left Right"),
    ("base", "base", "GHC.Int", "Int8 Int16 Int32 Int64"),
    ("base", "base", "GHC.Word", "Word8 Word16 Word32 Word64"),
    ("base", "base", "GHC.Real", "Ratio"),
    ("base", "base", "GHC.Show", "Show"),
    ("base", "base", "GHC.IORef", "IORef"),
    ("base", "base", "GHC.ST", "ST"),
    ("base", "base", "GHC.STRef", "STRef"),
    ("base", "base", "GHC.Exception", "ErrorCall"),
    ("base", "base", "GHC.Exception.Type", "SomeException ArithException"),
    ("base", "base", "GHC.IO.Exception", "IOException ExitCode AssertionFailed ArrayException"),
    ("base", "base", "Data.Type.Equality", ":~: :~~: Refl HRefl"),
    ("array", "base", "GHC.Arr", "Array"),
    ("containers", "containers-0.6.4.1", "Data.Map.Internal", "Map"),
    ("containers", "containers-0.6.4.1", "Data.Set.Internal", "Set"),
    ("containers", "containers-0.6.4.1", "Data.IntMap.Internal", "IntMap"),
    ("containers", "containers-0.6.4.1", "Data.IntSet.Internal", "IntSet"),
    ("containers", "containers-0.6.4.1", "Data.Sequence.Internal", "Seq")
  ]
