-- The types of pattern synonyms: both contexts, existentials, equalities, inference, scoping and type applications.
{-# LANGUAGE AllowAmbiguousTypes, DataKinds, GADTs, ImplicitParams, KindSignatures, PatternSynonyms, PolyKinds #-}
{-# LANGUAGE RankNTypes, ScopedTypeVariables, TypeApplications, TypeFamilies, TypeOperators, ViewPatterns #-}
import Data.Kind
import Data.Typeable (Proxy (..), Typeable, cast, gcast, typeOf, typeRep)
import GHC.Stack
import Text.Read (readMaybe)

-- Used before they are defined, and with no signatures.
early = case (3, "x") of Swapped s n -> (s, n + 1 :: Int)
Swapped topName topNumber = (1 :: Int, "top")
pattern Swapped b a = Both a b
pattern Both a b = (a, b)
pattern Answer = 42
pattern Big n <- (\x -> (x > limit, x) -> (True, n))
limit :: Num a => a
limit = 100

data Rep a where
  RInt :: Rep Int
  RDouble :: Rep Double
  RPair :: Rep a -> Rep b -> Rep (a, b)
  RFunction :: Rep (Int -> Int)

pattern I :: () => a ~ Int => Rep a
pattern I = RInt
pattern D = RDouble
pattern a :* b = RPair a b
pattern Twin :: forall t. () => forall a b. t ~ (a, b) => Rep a -> Rep b -> Rep t
pattern Twin a b <- a :* b where Twin = RPair
pattern F <- (id -> RFunction)

bump :: Rep a -> a -> a
bump I n = n + 1
bump D x = x * 1.5
bump (Twin I I) (m, n) = (n, m)
bump (a :* b) (x, y) = (bump a x, bump b y)
bump F f = f . f

data Some = forall a. (Show a, Typeable a) => Some a

pattern Shown :: () => Show a => a -> Some
pattern Shown x <- Some x
pattern Inferred x = Some x
pattern Hidden :: () => Show a => a -> Int
pattern Hidden x <- x
pattern Is :: Typeable a => a -> Some
pattern Is x <- Some (cast -> Just x)
pattern AnInt :: forall a. Typeable a => a ~ Int => a
pattern AnInt <- (const (gcast RInt :: Maybe (Rep a)) -> Just RInt)

describe :: Some -> String
describe (Is (n :: Int)) = "int " ++ show n
describe (Is (c :: Char)) = "char " ++ [c]
describe (Inferred x) = show (typeOf x)

double :: Typeable a => a -> a
double x@AnInt = x * 2
double x = x

pattern Reads :: forall a. (Read a, Show a) => a -> String
pattern Reads x <- (readMaybe @a -> Just (x :: a))
  where Reads x = show (x :: a)

kindOfText :: String -> String
kindOfText (Reads (True :: Bool)) = "true"
kindOfText (Reads (n :: Int)) = show (n + 1)
kindOfText _ = "other"

newtype Poly = Poly (forall a. [a] -> [a])
pattern Lists :: (forall a. [a] -> [a]) -> Poly
pattern Lists f = Poly f
pattern Lists' f <- Poly f
pattern OnInts :: ([Int] -> [Int]) -> Poly
pattern OnInts f <- Poly f

pattern None, Nil :: Foldable t => t a
pattern None <- (null -> True)
pattern Nil <- (length -> 0)

type Predicate a = a -> Bool
pattern Accepts :: a ~ Int => Bool -> Predicate a
pattern Accepts b <- (($ 0) -> b) where Accepts b = const b

pattern Any :: forall k (a :: k). Proxy a
pattern Any = Proxy

pattern Named :: forall a. Typeable a => String
pattern Named <- ((== show (typeRep (Proxy @a))) -> True)
  where Named = show (typeRep (Proxy @a))

pattern Pack :: forall a. () => forall b. Show b => a -> b -> (a, Shows)
pattern Pack a b = (a, Shows b)
data Shows = forall b. Show b => Shows b

type family Element c where Element [a] = a
pattern First :: Element [a] -> [a]
pattern First x <- x : _

pattern Over :: (?bound :: Int) => Int
pattern Over <- ((> ?bound) -> True)

pattern Callers :: HasCallStack => [String] -> ()
pattern Callers names <- (const (map fst (getCallStack callStack)) -> names)

pattern Traced :: HasCallStack => [String]
pattern Traced <- _ where Traced = map fst (getCallStack callStack)

callers :: HasCallStack => [String]
callers = case () of Callers names -> names

data Vector (n :: [()]) (a :: Type) where
  VNil :: Vector '[] a
  VCons :: a -> Vector n a -> Vector ('() ': n) a
infixr 5 :>
pattern x :> xs = VCons x xs

second :: Vector ('() ': '() ': n) a -> a
second (_ :> x :> _) = x

main :: IO ()
main = do
  print (early, topName, topNumber, Answer :: Int, Answer :: Double, [n | Big n <- [99.5, 100.5]])
  print (bump (I :* (D :* Twin I I)) (1, (3, (4, 5))), bump RFunction (* 3) 1)
  print ([show x | Shown x <- [Some 'a', Inferred [()]]], [show x | Hidden x <- [7]])
  print (map describe [Some (1 :: Int), Some 'c', Some "s"], double (4 :: Int), double 'x', double (2.5 :: Double))
  print (map kindOfText ["True", "False", "12"], Reads @Double 1, Named @[Int])
  print [(f "ab", g [True, False], h [1, 2]) | p@(Lists f) <- [Lists reverse], Lists' g <- [p], OnInts h <- [p]]
  print ([() | None <- [Nothing, Just 1]], [() | Nil <- ["", "", "a"]], [b | Accepts b <- [even, odd, Accepts True]])
  print (Any @(Type -> Type) @Maybe, [show b | Pack _ b <- [Pack @Int @Double 1 2]], [x | First x <- ["ab", ""]])
  print (let ?bound = 2 in [n | n@Over <- [1 .. 4]], callers, Traced, second ('a' :> 'b' :> VNil))
