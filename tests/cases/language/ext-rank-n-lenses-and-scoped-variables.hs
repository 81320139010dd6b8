{-# LANGUAGE RankNTypes, ScopedTypeVariables, InstanceSigs, KindSignatures, ExistentialQuantification #-}
import Control.Exception
import Control.Monad.ST
import Data.Functor.Const
import Data.Functor.Identity
import Data.Kind (Type)
import Data.STRef

type Lens s a = forall f. Functor f => (a -> f a) -> s -> f s

lens :: (s -> a) -> (s -> a -> s) -> Lens s a
lens get set f s = set s <$> f (get s)

left :: Lens (a, b) a
left = lens fst (\(_, b) a -> (a, b))

view :: Lens s a -> s -> a
view l = getConst . l Const

over :: Lens s a -> (a -> a) -> s -> s
over l f = runIdentity . l (Identity . f)

newtype Church = Church {runChurch :: forall a. (a -> a) -> a -> a}
data Printer = Printer {printer :: forall a. Show a => a -> String, width :: Int}
data Counter = forall s. Show s => Counter s (s -> s)
data Proxy (f :: Type -> *) = Proxy
newtype Box a = Box a

instance Functor Box where
  fmap :: forall a b. (a -> b) -> Box a -> Box b
  fmap f (Box x) = Box y where y :: b
                               y = f x

instance Show a => Show (Box a) where
  show :: Box a -> String
  show (Box x) = inner x where inner :: a -> String
                               inner = show

class Sized a where
  size :: a -> Int
  double :: a -> Int
  double _ = 2 * size (undefined :: a)
instance Sized Bool where size _ = 1

everything :: forall a. (Bounded a, Enum a, Show a) => a -> String
everything _ = show [minBound :: a ..]

pair :: (forall a. Num a => a -> a) -> (Int, Double)
pair f = (f 1, f 1.5)

third :: ((forall a. [a] -> Int) -> Int) -> Int
third use = use length

main :: IO ()
main = do
  print (view (left . left) ((1, 2), 3), over (left . left) (+ 1) ((1, 2), 3))
  print (runChurch (Church (\f -> f . f)) ('x' :) "", pair (* 2), pair $ \x -> x + 1, third (\f -> f "ab" + f [()]))
  let plain = Printer show 1
      Printer _ w = plain
      both (f :: forall a. a -> a) = (f 1, f 'c')
  putStrLn (printer plain {printer = reverse . show} [w] ++ printer plain 'c' ++ show (both id))
  Counter start step <- return (Counter "" ('s' :))
  print (step (step start))
  print (fmap not (Box True), double True, everything LT, case Proxy :: Proxy Maybe of Proxy -> ())
  print $ runST $ do r <- newSTRef 1; modifySTRef r (+ 1); readSTRef r
  (n :: Int) <- evaluate (1 `div` 0) `catch` \(e :: ArithException) -> print e >> return 0
  print n
