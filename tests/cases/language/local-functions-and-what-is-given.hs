{-# LANGUAGE ImplicitParams, GADTs, QuantifiedConstraints, DataKinds, AllowAmbiguousTypes, TypeFamilies, NoMonoLocalBinds #-}
import GHC.Stack
import GHC.TypeLits
import Data.Typeable
import Control.Exception
data D c = c => D
data S = forall a. (Show a, Typeable a) => S a
a :: Int -> Int
a n = let f y = ?x + y in (let ?x = n in f 1)
b :: Int -> (Int, Int)
b n = let f y = ?x + y in (let ?x = n in f 1, let ?x = n * 2 in f 1)
c :: (?x :: Int) => Int
c = let g :: (?x :: Int) => Int -> Int; g 0 = ?x; g k = let ?x = ?x + k in g (k - 1) in g 4
d :: S -> String
d s = let h :: Show a => a -> String; h = show in case s of S v -> h v
e :: D (Show a) -> a -> String
e w v = let h :: Show b => b -> String; h = show in case w of D -> h v
f :: HasCallStack => [String]
f = let names () = map fst (getCallStack callStack); outer () = names () in outer ()
g :: (forall x. Show x => Show (m x)) => m Int -> String
g v = let h :: Show a => a -> String; h = show in h v
k :: Integer -> Integer
k n = let m :: forall j. KnownNat j => Proxy j -> Integer; m p = natVal p + 1 in case someNatVal n of Just (SomeNat p) -> m p
len xs = let ?acc = 0 :: Int in len1 xs
len1 [] = ?acc
len1 (_ : xs) = let ?acc = ?acc + 1 in len1 xs
mono :: Int
mono = let ?x = 0 :: Int in let y = ?x + 1 in let ?x = 5 in y
t :: S -> String
t s = let n :: Typeable a => a -> String; n x = show (typeOf [x]) in (\(S v) -> n v) s
main = do
  print (a 2, b 3, let ?x = 100 in c, d (S 'x'), e D True, f, g (Just 1), k 41, len "abc", mono, t (S ()))
  let boom n = if n > (0 :: Int) then error "b" else n
  r <- try (evaluate (boom 1))
  case r of Left (ErrorCallWithLocation m l) -> print (m, length (lines l)); Right _ -> pure ()
