-- Which import gets the credit for a name, and uses that no expression shows.
{-# LANGUAGE TypeFamilies, RecordWildCards, StandaloneDeriving, DerivingVia, GeneralizedNewtypeDeriving, DataKinds, CPP, OverloadedStrings, ScopedTypeVariables #-}
module Main (main) where
import Lib (C(m1, m2, m3, A))
import Lib (R(R, f1, f2, f3))
import Lib (U(U1, U2))
import Lib (V(V, v1, v2))
import Lib (N(N))
import Lib (X(X1, X2))
import Data.Monoid (Sum(Sum))
import Data.Proxy
import Data.String (IsString(fromString))
import Data.String (fromString)
import qualified Data.Set as S
import qualified Data.Map as S
import Data.List as L
import qualified Data.List
import Data.Ord (comparing, Down(..))
import Control.Exception (SomeException, try)
import Control.Monad.Reader
import Control.Monad (forM_)
import Data.Functor
import Prelude
import Control.Applicative
import Data.Semigroup (Semigroup(..))
import Data.Foldable (Foldable(foldMap))
import Text.Printf (printf)
import Control.Monad.IO.Class (liftIO)
import GHC.Exts (sortWith)
import Data.Either (Either(..))
#if 1
import Data.Bits
#endif
instance C Int where { type A Int = Int; m1 = 1; m2 = 2 }
deriving instance Show U
newtype M = M Int deriving Semigroup via (Sum Int)
newtype T = T String
instance IsString T where fromString = T
data Tr a = Tr a
instance Foldable Tr where foldMap f (Tr a) = f a
g :: R -> Int
g R{..} = f1
h :: V -> V
h v = v {v1 = 1}
main :: IO ()
main = do
  print (g undefined, U1, S.findWithDefault () () mempty `seq` id 'a' `seq` (), L.sort [()])
  h undefined `seq` (Proxy :: Proxy 'X1) `seq` M 1 `seq` return ()
  r <- try (liftIO (return ()))
  case r of
    Left (e :: SomeException) -> return ()
    Right () -> forM_ [1 :: Int] $ \i -> let foldl' = i; words = 1 :: Int in print (foldl' + words) <* (void (pure ()))
