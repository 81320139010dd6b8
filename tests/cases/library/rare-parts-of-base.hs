-- Instances, functions and modules that few programs use.
import Control.Applicative
import qualified Control.Category as Category
import Control.Exception
import Control.Monad.Fix
import Control.Monad.ST
import Control.Monad.Trans.Maybe
import Control.Monad.Trans.Reader
import Control.Monad.Zip
import Data.Bifoldable
import Data.Bifunctor
import Data.Bitraversable
import Data.Bits
import qualified Data.ByteString.Char8 as Bytes
import Data.Complex
import Data.Functor.Compose
import Data.Functor.Const
import Data.Functor.Contravariant
import Data.Functor.Identity
import Data.Int
import Data.Ix
import Data.List.NonEmpty (NonEmpty (..))
import qualified Data.Map as Map
import Data.Monoid
import Data.Ord
import qualified Data.Semigroup as Semigroup
import qualified Data.Sequence as Seq
import Data.String
import qualified Data.Text as Text
import Data.Tree
import Data.Version
import GHC.Float
import qualified GHC.List
import GHC.Natural
import GHC.Read
import GHC.Show
import System.IO
import System.IO.Error
import Text.ParserCombinators.ReadP (readP_to_S)
import Text.Read (readPrec_to_S)
import qualified Text.Read.Lex as Lex
import Unsafe.Coerce

type B = Bool
type Fifteen = (B, B, B, B, B, B, B, B, B, B, B, B, B, B, Ordering)

data R = A {x :: Int} | C

instance Num R

lastOfFailure :: a -> IO ()
lastOfFailure value = (evaluate value >> pure ()) `catch` \e -> print (last (show (e :: SomeException)))

main :: IO ()
main = do
  let extent = (minBound, maxBound) :: (Fifteen, Fifteen)
  print (rangeSize extent, index extent (range extent !! 1000), read (show (snd extent)) == snd extent)
  print (read " (1,2,3,4,5,6,7,-8,'c')" :: (Int, Int, Int, Int, Int, Int, Int, Int, Char), range ((0, 0, 0, 0, 0, 0), (0, 1, 0, 0, 0, 1)))
  print (unwrapArrow ((,) <$> WrapArrow (+ 1) <*> WrapArrow (* 2)) 5)
  print [toException BlockedIndefinitelyOnMVar, toException BlockedIndefinitelyOnSTM, toException NestedAtomically]
  print (CompactionFailed "why", fromException (toException AllocationLimitExceeded) :: Maybe SomeAsyncException, Deadlock)
  print (pure () :: ST () ())
  print (bifoldr1 (-) (1, 2), bifoldl1 (-) ((), 1, 2), biasum (Nothing, Just 1), bimaximumBy (comparing abs) (-3, 2))
  bifoldrM (\a c -> (a + c) <$ print a) (\b c -> (length b + c) <$ putStrLn b) 0 (1, "bb") >>= print
  bifoldlM (\c a -> (a + c) <$ print a) (\c b -> (length b + c) <$ putStrLn b) 0 (1, "bb") >>= print
  let count s a = (s + 1, (s, a))
  print (bimapAccumL count count 0 ('a', "b"), bimapAccumR count count 0 ('a', "b"), bimap succ pred (1, 2, 3, 4, 5, 6, 7))
  print (biList (Map.fromList [(1, 2), (3, 4)]), bitraverse Just Just (Semigroup.Arg 1 2))
  print (Identity 6 .&. 3 :: Identity Int, popCount (Const (7 :: Int)), fromString "s" :: Identity String)
  print (Ap [1, 2] * Ap [3] - 1, Alt (Identity 1) + 2, maxBound :: Ap Maybe Bool)
  print (getOp (sqrt (Op id) + 1) 16, getOp (Op (+ 1) Category.. Op (* 2)) 1)
  print (map (`getPredicate` "ab") (getCompose (contramap length (Compose [Predicate even]))))
  print (fmap (take 2) (mfix (\xs -> (1 : xs) :| [2 : xs])), fmap (take 2) (mfix (Sum . (1 :))))
  print (fmap (take 2) (mfix (\xs -> Node (1 : xs) [Node (2 : xs) []])), fmap (take 2) (mfix (\xs -> Seq.fromList [1 : xs, 2 : xs])))
  print (mzip (1 :| [2]) ('a' :| "bc"), mzip (1 :+ 2) (3 :+ 4), runMaybeT (mzip (MaybeT [Just 1, Nothing]) (MaybeT [Just 2, Just 3])))
  print (runReaderT (mzip (ReaderT (: [0])) (ReaderT (replicate 3))) 1)
  print (readP_to_S parseVersion "1.20-rc", showVersion (Version [1, 2] ["a"]), makeVersion [1, 10] > makeVersion [1, 9])
  print (castDoubleToWord64 1.5, castWord64ToDouble 1, castFloatToWord32 (-2.5), castWord32ToFloat 0x3fc00000)
  print (float2Double 0.1, double2Float 0.1, float2Double (1 / 0), double2Int (-2.7), int2Float 16777217)
  print (powModNatural 2 1000 1009, minusNaturalMaybe 1 2, naturalToWordMaybe (2 ^ 64), GHC.List.foldl' (-) 0 [1, 2])
  putStrLn (showLitString "a\"\200\&1" (showList__ shows [appPrec, appPrec1] ""))
  print (readPrec_to_S (list (choose [("a", readField "n" readPrec)])) 0 "[a n = 1]" :: [([Int], String)])
  print [(Lex.numberToInteger n, Lex.numberToRational n, Lex.numberToRangedRational (-5, 5) n) | text <- ["0x10", " 1.25", "1e20"], (Lex.Number n, _) <- readP_to_S Lex.lex text]
  print (readP_to_S (Lex.expect (Lex.Ident "a") *> Lex.hsLex) "a <= b", readP_to_S Lex.readHexP "ffg" :: [(Int, String)])
  print (Text.scanl1 max (Text.pack "bac"), Bytes.scanr1 max (Bytes.pack "bca"), Bytes.foldr1' min (Bytes.pack "bac"))
  print (Text.replicate maxBound Text.empty, Text.replicate (-1) (Text.pack "a"), Text.replicate 2 (Text.pack "ab"))
  print (snd (minBound `quotRem` (-1 :: Int8)), snd (minBound `divMod` (-1 :: Int64)), 7 `divMod` (-1 :: Int32))
  try (evaluate (fst (minBound `quotRem` (-1 :: Int32)))) >>= \result -> print (result :: Either ArithException Int32)
  mapM_ lastOfFailure [(id C) {x = 1}, C + C, A (x C), A $! x A {}]
  print (unsafeCoerce [Sum (1.5 :: Double)] :: [Double], unsafeCoerce (Identity (2 :: Int)) + (1 :: Int))
  hSetEncoding stdout latin1
  hSetBuffering stdout LineBuffering
  putStr "\8364" `catchIOError` (putStrLn . ioeGetLocation)
