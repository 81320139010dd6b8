{-# LANGUAGE ScopedTypeVariables #-}
-- The smaller modules of base, and deepseq.
import Check
import Control.Applicative
import Control.Arrow
import qualified Control.Category as Category
import Control.DeepSeq
import Control.Exception
import Control.Monad
import qualified Control.Monad.ST.Lazy as Lazy
import Control.Monad.Zip
import Data.Array
import Data.Bifoldable
import Data.Bitraversable
import Data.Bits
import Data.Dynamic
import Data.Fixed
import Data.Functor.Classes
import Data.Functor.Compose
import Data.Functor.Contravariant
import Data.Functor.Product
import Data.Functor.Sum
import qualified Data.Map as Map
import qualified Data.Map.Merge.Lazy as Merge
import qualified Data.Map.Merge.Strict as Strict
import qualified Data.STRef.Lazy as Lazy
import qualified Data.Monoid as Monoid
import qualified Data.Semigroup as Semigroup
import Data.Typeable
import Data.Unique
import GHC.Exts (groupWith, sortWith, the)
import GHC.Stack (HasCallStack)
import Numeric.Natural
import System.Mem
import Text.Printf
import Text.Read (readMaybe)
import Text.Show
import Text.Show.Functions ()

data Shape a = Dot | Line a a deriving (Show, Typeable)

instance NFData a => NFData (Shape a) where
  rnf Dot = ()
  rnf (Line a b) = a `deepseq` rnf b

-- An arrow with a state, which takes its other methods from the defaults.
newtype Circuit a b = Circuit ([a] -> [b])

instance Category.Category Circuit where
  id = Circuit id
  Circuit f . Circuit g = Circuit (f . g)

instance Arrow Circuit where
  arr = Circuit . map
  first (Circuit f) = Circuit (uncurry zip . first f . unzip)

newtype Fix f = Fix (f (Fix f))

instance Eq1 f => Eq (Fix f) where Fix a == Fix b = eq1 a b
instance Ord1 f => Ord (Fix f) where compare (Fix a) (Fix b) = compare1 a b
instance Show1 f => Show (Fix f) where showsPrec outer (Fix x) = showsUnaryWith showsPrec1 "Fix" outer x

halve :: HasCallStack => Int -> Maybe Int
halve n = if even n then Just (n `div` 2) else Nothing

counter :: [Int]
counter = Lazy.runST $ do
  cell <- Lazy.newSTRef 0
  let go = Lazy.modifySTRef cell (+ 1) >> (:) <$> Lazy.readSTRef cell <*> go
  go

main :: IO ()
main = do
  let bottom = error "forced" :: Int
      Circuit running = arr id &&& Circuit (scanl1 (+)) >>> second (arr negate) >>^ uncurry (*)
  print (running [1, 2, 3], (succ *** show <<< id &&& negate) 1, map (succ +++ not >>> show ||| show) [Left 1, Right True])
  print (map (runKleisli (left (Kleisli halve >>> Kleisli halve <+> returnA))) [Left 8, Left 6, Right 'r'], leftApp succ (Left 1 :: Either Int ()))
  print (take 3 (loop (\(x, xs) -> (xs, x : xs)) 1), app (succ, 1))
  laziness "arrows" [first id (error "forced"), (id *** id) (error "forced"), (id &&& id) bottom]
  laziness "deep" [rnf [Just bottom], rnf (1 :: Int, Line 1 bottom), rnf (Map.singleton [bottom] ()), rnf (listArray (0, 0 :: Int) [bottom]), rwhnf [bottom], rnf (const bottom), const () $!! [bottom], force [Left bottom, Right ()] `seq` ()]
  print [typeOf (Just [1 :: Int]), typeOf ("", ()), typeOf (map not), typeOf (($ 'a') :: (Char -> Bool) -> Bool), typeOf (Line (Just 'a') Nothing), typeRep (Proxy :: Proxy (Map.Map Int (IO ())))]
  print (cast 'a' :: Maybe Int, gcast "a" :: Maybe String, splitTyConApp (typeOf (Left 'a' :: Either Char ())), Proxy :: Proxy Int, showsPrec 11 (typeOf (Just ())) "")
  print (toDyn not, fromDynamic (dynApp (toDyn not) (toDyn True)) :: Maybe Bool, fromDyn (toDyn 'a') False, dynApply (toDyn not) (toDyn 'a'))
  print (Compose [Just 1, Nothing] <* Compose [Just 'a'], sum (Compose [[1, 2], [3]]), Pair [1] (Just 2) >>= pure . succ, succ <$> (InR [1] :: Sum Maybe [] Int))
  print (getPredicate (length >$< Predicate even <> Predicate (> 0)) "ab", getComparison (contramap negate defaultComparison) 1 2, getOp (show >$< Op length) 10)
  print (5.5 `mod'` 2 :: Double, (-5.5) `divMod'` (2 :: Double) :: (Int, Double), map (/ 3) [1, -1, 0.5 :: Centi], Just (-1.5 * 1.25 :: Deci), 7 :: Uni)
  print (showFixed True (1.5 :: Micro), showFixed True (2 :: Milli), read "-1.239" :: Centi, [1, 1.1 .. 1.3 :: Deci], round (2.5 :: Pico) :: Int, succ 0 :: Nano)
  print (2 ^ 70 - 1 :: Natural, [5, 3 ..] :: [Natural], readMaybe "-1" :: Maybe Natural, 17 `divMod` (5 :: Natural), clearBit 7 1 :: Natural)
  mapM_ attempt [1 - 2, pred 0, toEnum (-1), negate 1, fromIntegral (-1 :: Int), 1 `div` 0 :: Natural]
  attempt (fromEnum (2 ^ 64 :: Natural))
  print (take 4 counter, sortWith negate [1, 3, 2], groupWith even [1 .. 5], the "aa", showListWith (showChar . succ) "ab" "", Just not)
  liftA2 (==) newUnique newUnique >>= print
  attempt (listArray (False, False) "a" ! True)
  mapM_ attempt [toEnum (-1), fromIntegral (fromEnum (maxBound :: Word)) :: Word]
  print (bitraverse (\x -> [x, -x]) pure (1, 'a'), bifoldl (-) (*) 10 (1, 2), bisum (1, 2), bilength (Left 1), mzip [1, 2] "abc")
  let odds = Map.fromList (zip [1, 3 .. 20] [1 ..])
      thirds = Map.fromList (zip [0, 3 .. 20] [100 ..])
  print (Merge.merge (Merge.filterMissing (const even)) (Merge.mapMissing (+)) (Merge.zipWithMatched (const (-))) odds thirds)
  print (Strict.mergeA (Strict.traverseMissing (\k x -> ([k], x))) Strict.dropMissing (Strict.zipWithAMatched (\k _ y -> ([-k], y))) odds thirds)
  laziness "merges" [merge Merge.preserveMissing Merge.dropMissing (tactic (\_ _ _ -> bottom)) odds thirds | let merge = Merge.merge, tactic <- [Merge.zipWithMatched, Strict.zipWithMatched]]
  let fresh = Lazy.newSTRef 0
  performGC >> printf "%d\n" (10 ^ 20 :: Natural)
  replicateM_ 2 (Lazy.stToIO (fresh >>= \cell -> Lazy.modifySTRef cell (+ 1) >> Lazy.readSTRef cell) >>= print)
  Lazy.stToIO (Lazy.strictToLazyST (Lazy.lazyToStrictST fresh) >>= \cell -> replicateM 3 (Lazy.strictToLazyST (Lazy.lazyToStrictST (Lazy.modifySTRef cell succ))) >> Lazy.readSTRef cell) >>= print
  let trees = [Fix [], Fix [Fix []], Fix [Fix [], Fix []]]
      chains = [Fix (Left 'a'), Fix (Left 'b'), Fix (Right (Fix (Left 'a')))]
  print (trees, chains, liftA2 compare trees trees, liftA2 (<) chains chains, liftA2 (==) chains chains, Fix (Just (Fix Nothing)))
  putStrLn (showsBinaryWith showsPrec showsPrec1 "Both" 11 (-1) ('a', Just 1) "")
  print (cast (Monoid.First (Just 'a')) :: Maybe (Semigroup.First Char))
