-- | The representations of the library's types. They are here, and not beside those types, so that a program that has
-- no use for them does not load them.
module Cem.Generics.Library () where

import Cem.Generics
import Control.Applicative
import Control.Arrow (Kleisli)
import Data.Char (GeneralCategory)
import Data.Complex (Complex)
import Data.Functor.Compose (Compose)
import Data.Functor.Identity (Identity)
import qualified Data.Functor.Product as Functor
import qualified Data.Functor.Sum as Functor
import Data.List.NonEmpty (NonEmpty)
import Data.Monoid
import Data.Ord (Down)
import Data.Proxy (Proxy)
import qualified Data.Semigroup as Semigroup
import Data.Version (Version)
import Data.Void (Void)
import GHC.Stack (SrcLoc)
import System.Exit (ExitCode)

deriving instance Generic ()
deriving instance Generic Bool
deriving instance Generic Ordering
deriving instance Generic Void
deriving instance Generic All
deriving instance Generic Any
deriving instance Generic Version
deriving instance Generic ExitCode
deriving instance Generic GeneralCategory
deriving instance Generic SrcLoc
deriving instance Generic Fixity
deriving instance Generic Associativity
deriving instance Generic SourceUnpackedness
deriving instance Generic SourceStrictness
deriving instance Generic DecidedStrictness
deriving instance Generic (Endo a)
deriving instance Generic [a]
deriving instance Generic (Maybe a)
deriving instance Generic (Either e a)
deriving instance Generic (NonEmpty a)
deriving instance Generic (Proxy a)
deriving instance Generic (Identity a)
deriving instance Generic (Const c a)
deriving instance Generic (Down a)
deriving instance Generic (Complex a)
deriving instance Generic (ZipList a)
deriving instance Generic (WrappedMonad m a)
deriving instance Generic (WrappedArrow arrow b a)
deriving instance Generic (Kleisli m b a)
deriving instance Generic (Dual a)
deriving instance Generic (Sum a)
deriving instance Generic (Product a)
deriving instance Generic (First a)
deriving instance Generic (Last a)
deriving instance Generic (Alt f a)
deriving instance Generic (Ap f a)
deriving instance Generic (Semigroup.Min a)
deriving instance Generic (Semigroup.Max a)
deriving instance Generic (Semigroup.First a)
deriving instance Generic (Semigroup.Last a)
deriving instance Generic (Semigroup.Option a)
deriving instance Generic (Semigroup.WrappedMonoid a)
deriving instance Generic (Semigroup.Arg b a)
deriving instance Generic (Functor.Sum f g a)
deriving instance Generic (Functor.Product f g a)
deriving instance Generic (Compose f g a)
deriving instance Generic (URec Int a)
deriving instance Generic (V1 a)
deriving instance Generic (U1 a)
deriving instance Generic (Par1 a)
deriving instance Generic (Rec1 f a)
deriving instance Generic (K1 i c a)
deriving instance Generic (M1 i c f a)
deriving instance Generic ((f :+: g) a)
deriving instance Generic ((f :*: g) a)
deriving instance Generic ((f :.: g) a)
deriving instance Generic (a, b)
deriving instance Generic (a, b, c)
deriving instance Generic (a, b, c, d)
deriving instance Generic (a, b, c, d, e)
deriving instance Generic (a, b, c, d, e, f)
deriving instance Generic (a, b, c, d, e, f, g)

deriving instance Generic1 []
deriving instance Generic1 Maybe
deriving instance Generic1 (Either e)
deriving instance Generic1 NonEmpty
deriving instance Generic1 Proxy
deriving instance Generic1 Identity
deriving instance Generic1 (Const c)
deriving instance Generic1 Down
deriving instance Generic1 Complex
deriving instance Generic1 ZipList
deriving instance Generic1 (WrappedMonad m)
deriving instance Generic1 (WrappedArrow arrow b)
deriving instance Generic1 (Kleisli m b)
deriving instance Generic1 Dual
deriving instance Generic1 Sum
deriving instance Generic1 Product
deriving instance Generic1 First
deriving instance Generic1 Last
deriving instance Generic1 (Alt f)
deriving instance Generic1 (Ap f)
deriving instance Generic1 Semigroup.Min
deriving instance Generic1 Semigroup.Max
deriving instance Generic1 Semigroup.First
deriving instance Generic1 Semigroup.Last
deriving instance Generic1 Semigroup.Option
deriving instance Generic1 Semigroup.WrappedMonoid
deriving instance Generic1 (Semigroup.Arg b)
deriving instance Generic1 (Functor.Sum f g)
deriving instance Generic1 (Functor.Product f g)
deriving instance Functor f => Generic1 (Compose f g)
deriving instance Generic1 (URec Int)
deriving instance Generic1 V1
deriving instance Generic1 U1
deriving instance Generic1 Par1
deriving instance Generic1 (Rec1 f)
deriving instance Generic1 (K1 i c)
deriving instance Generic1 (M1 i c f)
deriving instance Generic1 (f :+: g)
deriving instance Generic1 (f :*: g)
deriving instance Functor f => Generic1 (f :.: g)
deriving instance Generic1 ((,) a)
deriving instance Generic1 ((,,) a b)
deriving instance Generic1 ((,,,) a b c)
deriving instance Generic1 ((,,,,) a b c d)
deriving instance Generic1 ((,,,,,) a b c d e)
deriving instance Generic1 ((,,,,,,) a b c d e f)
