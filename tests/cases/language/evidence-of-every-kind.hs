{-# LANGUAGE GADTs, DataKinds, AllowAmbiguousTypes, TypeFamilies, QuantifiedConstraints, UndecidableInstances, ImplicitParams, FunctionalDependencies, DefaultSignatures, PartialTypeSignatures, OverloadedStrings, ExtendedDefaultRules, UndecidableSuperClasses, DerivingVia, OverloadedLists, LambdaCase #-}
import Data.Kind
import Data.Proxy
import Data.Coerce
import Data.Monoid
import Data.Functor.Identity
import Debug.Trace
import GHC.TypeLits
import Control.Exception
import Control.Monad.State
import qualified Data.Map as M
data Rose f a = Rose a (f (Rose f a))
instance (Show a, forall b. Show b => Show (f b)) => Show (Rose f a) where show (Rose a r) = show a ++ show r
instance (Eq a, forall b. Eq b => Eq (f b)) => Eq (Rose f a) where Rose a r == Rose b s = a == b && r == s
class (forall a. Ord a => Ord (f a)) => O f where o :: f Int
instance O Maybe where o = Just 1
eq :: forall f. O f => Bool
eq = o @f == o @f
data Dict c = c => Dict
type Both a = (Show a, Num a, ?base :: Int)
sh :: Both a => a -> String
sh x = show (x + fromIntegral ?base)
withD :: Dict c -> (c => r) -> r
withD Dict r = r
type family C (b :: Bool) a :: Constraint where { C True a = (Show a, Eq a); C False a = () }
data B b where { T :: B True; F :: B False }
disp :: C b a => B b -> a -> String
disp T x = show (x, x == x)
disp F _ = "?"
class Name (a :: k) where name :: String
instance {-# OVERLAPPABLE #-} Name a where name = "any"
instance Name Maybe where name = "maybe"
instance {-# OVERLAPPING #-} (Name f, Name a) => Name (f a) where name = name @_ @f ++ " " ++ name @_ @a
class Fib (n :: Nat) where fib :: Integer
instance {-# OVERLAPPING #-} Fib 0 where fib = 0
instance {-# OVERLAPPING #-} Fib 1 where fib = 1
instance (Fib (n - 1), Fib (n - 2)) => Fib n where fib = fib @(n - 1) + fib @(n - 2)
data Nest a = E | N a (Nest (a, a))
instance Show a => Show (Nest a) where { show E = "."; show (N a r) = show a ++ show r }
newtype App a = App (StateT Int IO a) deriving newtype (Functor, Applicative, Monad, MonadState Int, MonadIO) deriving (Semigroup, Monoid) via Ap App a
class (F a, Show a) => K a
type family F a :: Constraint
type instance F Int = ()
type instance F [a] = K a
instance K Int
instance K a => K [a]
inner :: K [[a]] => [[a]] -> String
inner = concatMap (concatMap show)
p :: _ => a -> _
p x = show x ++ show (x + 1)
eqc :: (a ~ Int) => a -> Int
eqc x = x + 1
lazy :: (a ~ Int) => a
lazy = error "lazy"
class Sz a where { sz :: a -> Int; default sz :: (a ~ [b], Sz b) => a -> Int; sz = sum . map sz }
instance Sz Bool where sz _ = 1
instance Sz a => Sz [a]
main = do
  print (Rose 1 [Rose 2 [], Rose 3 []] :: Rose [] Int, Rose 'a' Nothing == Rose 'a' Nothing, eq @Maybe)
  let ?base = 10 in putStrLn (sh (1 :: Int) ++ withD (Dict @(Both Double)) (sh (2 :: Double)))
  putStrLn (disp T 'x' ++ disp F id ++ name @_ @(Maybe Int) ++ name @_ @(Either (Maybe Int) Int))
  print (fib @18, N 1 (N (2, 3) (N ((4, 5), (6, 7)) E)))
  let App a = mconcat [App (modify (+ 1)) >> pure (Sum 1), gets Sum]
  runStateT a 5 >>= print
  putStrLn (inner [[1, 2], [3 :: Int]] ++ p 1.5)
  print (eqc 1, sz ([[True], [False, True]] :: [[Bool]]), coerce (M.fromList [(1 :: Int, Identity 'a')]) :: M.Map Int Char)
  print ([("a", 1)] :: M.Map String Int, length ("abc" :: String), show mempty)
  try (evaluate (lazy `seq` ())) >>= either (\(ErrorCall e) -> putStrLn e) print
