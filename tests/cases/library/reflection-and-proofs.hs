{-# LANGUAGE DataKinds, GADTs, MagicHash, PolyKinds, RankNTypes, ScopedTypeVariables, TypeApplications, TypeOperators #-}
{-# LANGUAGE OverloadedLists, TypeFamilies, UndecidableInstances, NoStarIsType #-}
-- Proofs of equality, indexed representations, literals known only at run time, and the built-in names of GHC.Exts.
import qualified Control.Category as Category
import Control.Exception
import Data.Dynamic
import Data.Fixed
import Data.IntMap (IntMap)
import Data.IntSet (IntSet)
import Data.Kind
import Data.Proxy
import Data.Sequence (Seq)
import Data.Text (Text)
import Data.Type.Bool
import qualified Data.Type.Coercion as Coercion
import Data.Type.Equality
import Data.Version
import GHC.Base (augment, quotInt)
import GHC.Exception (errorCallWithCallStackException, overflowException, prettyCallStackLines)
import GHC.Exts
import GHC.Stack.Types
import GHC.TypeLits
import qualified GHC.TypeNats as Nats
import Type.Reflection
import Type.Reflection.Unsafe (mkTrApp)

newtype Age = Age Int deriving Show

describe :: forall k (a :: k). TypeRep a -> String
describe (Fun from to) = "(" ++ describe from ++ " to " ++ describe to ++ ")"
describe (App f x) = "(" ++ describe f ++ " of " ++ describe x ++ ")"
describe (Con' constructor kinds) = show constructor ++ concatMap (('@' :) . show) kinds

blank :: TypeRep a -> Maybe a
blank rep
  | Just Refl <- testEquality rep (typeRep @Int) = Just 0
  | App list _ <- rep, Just HRefl <- eqTypeRep list (typeRep @[]) = Just mempty
  | App (App pair a) b <- rep, Just HRefl <- eqTypeRep pair (typeRep @(,)) = (,) <$> blank a <*> blank b
  | otherwise = Nothing

listed :: Dynamic -> Dynamic
listed (Dynamic rep x) = withTypeable rep (toDyn (x : mempty))

call :: Dynamic -> Dynamic -> Maybe Dynamic
call (Dynamic (Fun from to) f) (Dynamic argument x)
  | Just HRefl <- eqTypeRep from argument, Just HRefl <- eqTypeRep (typeRepKind to) (typeRep @Type) = Just (Dynamic to (f x))
call _ _ = Nothing

truth :: forall (b :: Bool). Typeable b => Proxy b -> String
truth = show . someTypeRep

collatz :: Int# -> Int# -> Int#
collatz steps 1# = steps
collatz steps n
  | isTrue# (andI# n 1# ==# 0#) = collatz (steps +# 1#) (uncheckedIShiftRA# n 1#)
  | otherwise = collatz (steps +# 1#) (3# *# n +# 1#)

main :: IO ()
main = do
  putStrLn (describe (typeRep @(Maybe Int -> Proxy 'True)))
  print (blank (typeRep @(Int, [Bool])), blank (typeRep @Bool))
  print (listed (toDyn 'a'), fromDynamic @String (listed (toDyn 'a')), call (toDyn not) (toDyn True) >>= fromDynamic @Bool)
  print (typeRepKind (typeRep @Either), typeRepKind (typeRep @('Just 1)), typeRepKind (typeRep @Show), splitApps (typeOf 'a'))
  print (App (typeRep @Maybe) (typeRep @Int), Fun (typeRep @Int) (typeRep @Int) == typeRep, mkTrApp (typeRep @[]) (typeOf ()))
  case typeRep @Maybe of Con constructor -> print constructor
  print (typeOf (typeRep @Int), typeOf (someTypeRep (Proxy @Int)))

  print (sym Refl :: Int :~: Int, read "( Refl )" :: Int :~: Int, toEnum 0 :: Int :~~: Int, Refl Category.. Refl :: () :~: ())
  print (castWith (inner (Refl :: [Char] :~: String)) 'a', minBound == (maxBound :: Coercion.Coercion Age Int))
  print (Coercion.coerceWith (Coercion.sym (Coercion.Coercion :: Coercion.Coercion Age Int)) 3)
  putStrLn (truth (Proxy @(Maybe Int == Maybe Bool || Not (1 == 2) && 2 * 3 <=? 6)))

  print (Nats.natVal (Proxy @(2 ^ 70)), natVal' (proxy# :: Proxy# 4), someNatVal 3, someNatVal (-3), read "5" :: SomeNat)
  print (someSymbolVal "a" < someSymbolVal "b", Just (someSymbolVal "a"), sameSymbol (Proxy @"a") (Proxy @"a"))
  case someNatVal 16 of
    Just (SomeNat (_ :: Proxy n)) -> print (1 / 3 :: Fixed n, 1 / 3 :: Fixed 1000, sameNat (Proxy @n) (Proxy @16))

  print ([(2, 'b'), (1, 'a'), (2, 'c')] :: IntMap Char, [3, 1] :: IntSet, "ab" == toList (['a', 'b'] :: Text), [1 .. 3] :: Seq Int)
  print (showVersion [1, 2], length (toList (EmptyCallStack :: CallStack)))
  case 27 of I# n -> print (I# (collatz 0# n), I# (negateInt# n), I# (notI# n), I# (remInt# n 4#))
  print (lazy 'a', inline 'b', oneShot not True, augment (\cons -> cons 'a') "b", quotInt 7 2, ($) @_ @Bool not True)
  try (evaluate (case undefined of I# _ -> ())) >>= putStrLn . either (\(ErrorCall message) -> message) show
  try (evaluate (assert False ())) >>= either (\(AssertionFailed message) -> mapM_ putStrLn (take 2 (lines message))) pure
  let stack = pushCallStack ("f", SrcLoc "p" "M" "M.hs" 1 2 3 4) emptyCallStack
  print (errorCallWithCallStackException "no" stack, overflowException, prettyCallStackLines stack)
