{-# LANGUAGE DataKinds, DeriveDataTypeable, DeriveGeneric, DeriveTraversable, EmptyDataDeriving, FlexibleContexts,
  FlexibleInstances, GADTs, MagicHash, PartialTypeSignatures, PolyKinds, RankNTypes, StandaloneDeriving, TypeFamilies,
  UndecidableInstances #-}
-- The stock classes for types that are more than Haskell 2010 has.
import Data.Data
import Data.Ix
import Data.Kind (Type)
import GHC.Exts
import GHC.Generics

data Term a where
  Number :: Int -> Term Int
  Truth :: Bool -> Term Bool
  Any :: (Show a, Ord a) => a -> Term a
  (:&) :: Term Bool -> Term Bool -> Term Bool
  Unit :: Show a => Term a
infixr 3 :&
deriving instance Show (Term a)
deriving instance Eq (Term a)
deriving instance Ord (Term a)

data Shown = forall a. Show a => Shown {label :: String, shown :: a}
deriving instance Show Shown

data Only a where Only :: (Show a, Num a) => a -> Bool -> Only a
deriving instance Show (Only a)
deriving instance (Read a, Show a, Num a) => Read (Only a)
deriving instance (Bounded a, Show a, Num a) => Bounded (Only a)
deriving instance Eq a => Eq (Only a)
deriving instance Ord a => Ord (Only a)
deriving instance (Ix a, Show a, Num a) => Ix (Only a)
deriving instance (Data a, Show a, Num a) => Data (Only a)

data Tagged a = forall b. Show b => Tagged b a [a] | forall f. Traversable f => Inside (f a)
deriving instance Functor Tagged
deriving instance Foldable Tagged
deriving instance Traversable Tagged

data Some a where
  Both :: a ~ Int => a -> Some a
  Neither :: Int -> Some Int
deriving instance Foldable Some

newtype Church a = Church (forall r. Num r => (a -> r) -> r) deriving Functor
data Poly a = Poly (forall b. Either b a) deriving (Functor, Foldable)
newtype Nested f g a = Nested (f (g a)) deriving (Functor, Foldable, Generic1)
data Phantom (a :: k) = Phantom Int deriving (Eq, Show, Functor, Foldable, Traversable, Data, Typeable)
data Empty a deriving (Eq, Ord, Show, Read, Functor, Foldable, Traversable, Generic, Data)
data Snoc a = Lin | Snoc (Snoc a) a | Maybes [Maybe a] deriving Foldable

data family Vector a :: Type -> Type
data instance Vector Int b = Ints [Int] b | None deriving (Eq, Ord, Show, Read, Functor, Foldable, Generic)
newtype instance Vector Bool b = Bits [b] deriving (Eq, Show, Functor)

data Pair a b = Pair a [b]
deriving instance _ => Show (Pair a b)

data Raw = Raw Int# Int deriving (Eq, Ord, Show, Generic)

main :: IO ()
main = do
  print (Truth True :& Any False :& Unit, Number 3, Any "x")
  print [compare a b | let terms = [Number 1, Number 2, Any 0, Unit], a <- terms, b <- terms]
  print (Any 'a' == Any 'a', Any 'a' < Any 'b', Truth True == Unit)
  print [Shown "a" (Just 1), Shown "b" ()]
  print (read "Only 3 True" :: Only Int, maxBound :: Only Word, range (Only 1 False, Only 2 True :: Only Int))
  print (gmapT (\x -> maybe x id (cast False)) (Only (1 :: Int) True))
  print (fromConstrM (cast True `mappend'` cast (7 :: Int)) (toConstr (Only (0 :: Int) False)) :: Maybe (Only Int))
  mapM_ (\t -> traverse print (fmap succ t) >>= print . length) [Tagged 'x' 1 [2, 3], Inside (Just 9)]
  print (sum (Both 4), sum (Neither 4))
  print (case fmap length (Church (\k -> k "four" + 1)) of Church run -> run fromIntegral :: Double)
  print (sum (fmap (+ 1) (Poly (Right 1))), sum (from1 (fmap (* 2) (Nested [Just 1, Nothing, Just 2]))))
  print (length (undefined :: Phantom Int), null (undefined :: Empty Int), fmap not (Phantom 1))
  print (map null [Lin, let endless = Snoc endless 1 in endless, Maybes [Nothing], Maybes (Just 1 : undefined)])
  print (fmap not (read "Ints [1] True" :: Vector Int Bool), Ints [] 'a' < None, fmap not (Bits [True]), from (Ints [2] ()))
  print (Pair 'a' [()])
  print (Raw 3# 1, Raw 1# 9 < Raw 2# 0, to (from (Raw 4# 5)) :: Raw, from (Raw 4# 5))
  where
    mappend' first second = maybe second Just first
