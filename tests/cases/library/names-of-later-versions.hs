-- Names that GHC 9.0's libraries lack.
import Control.Monad.Except
import Control.Monad.Trans.Except
import Control.Monad.Trans.Maybe
import Control.Monad.Trans.State
import Data.Array.IArray as Array (Array, genArray, (!?))
import Data.Array.IO
import Data.Bifoldable1
import Data.Bits
import qualified Data.ByteString.Char8 as Bytes
import qualified Data.Foldable1 as One
import Data.Function
import qualified Data.Functor as Functor
import Data.Functor.Compose
import qualified Data.List as List
import Data.List.NonEmpty (NonEmpty (..))
import qualified Data.List.NonEmpty as NonEmpty
import qualified Data.Map as Map
import Data.Ord
import qualified Data.Text as Text
import Data.Traversable
import Data.Tree
import Data.Tuple
import Data.Word
import Numeric

data Both a = Both a a deriving Foldable

instance One.Foldable1 Both where
  foldrMap1 end step (Both a b) = step a (end b)

main :: IO ()
main = do
  print (foldl' (-) 0 [1, 2], liftA2 (+) [1] [2, 3], clamp (1, 5) <$> [0, 3, 9], applyWhen True succ 1)
  print (List.unsnoc "abc", List.unsnoc "", take 2 . fst <$> List.unsnoc [1 ..], map ("ab" List.!?) [-1, 1, 2])
  print (map (List.compareLength "ab") [-1, 1, 2, 3], List.compareLength [1 ..] 5, List.inits1 "ab", List.tails1 "ab")
  print (Functor.unzip (Just (1, 'a')), MkSolo 1 >>= MkSolo . succ, getSolo (read "MkSolo 'a'") :: Char)
  print (6 .^. 3 :: Int, 1 .<<. 4 .>>. 1 :: Int, 1 !<<. 4 !>>. 2 :: Int, oneBits :: Word8)
  print (foldMap And [6, 3 :: Word8], foldMap Ior [6, 3 :: Int], foldMap Xor [6, 3 :: Int], foldMap Iff [6, 3 :: Word8])
  forAccumM 0 "ab" (\n c -> (n + 1, (n, c)) <$ print c) >>= print
  print (NonEmpty.prependList [1] (2 :| []) `NonEmpty.appendList` [3], NonEmpty.sortOn negate (1 :| [3, 2]))
  print (NonEmpty.tails1 (1 :| [2]), NonEmpty.permutations1 (1 :| [2]), showBin (10 :: Int) "", readBin "1012" :: [(Int, String)])
  print (One.foldr1 (-) (1 :| [2, 3]), One.foldl1' (-) (1 :| [2, 3]), One.head (1 :| undefined), One.last (Both 1 2))
  print (One.intercalate1 ", " (Both "a" "b"), One.toNonEmpty (Compose (Both (1 :| [2]) (3 :| []))), bifold1 ("a", "b"))
  One.foldrM1 (\a b -> (a - b) <$ print (a, b)) (1 :| [2, 3]) >>= print
  print (tryError (Left 'e') :: Either Char (Either Char ()), withError succ (Left 'e' :: Either Char ()))
  print (modifyError show (throwE 1) :: Either String (), runMaybeT (hoistMaybe (Just 1)) :: [Maybe Int])
  runExceptT (throwE 'e' `finallyE` lift (putStrLn "finally")) >>= \result -> print (result :: Either Char ())
  print (execStateT (modifyM (\s -> [s, s + 1])) 1, Map.filterKeys even (Map.fromList (zip [1 ..] "abc")))
  print (leaves (Node 1 [Node 2 [Node 3 []], Node 4 []]), edges (Node 1 [Node 2 [Node 3 []], Node 4 []]))
  cells <- newGenArray (1, 3) (pure . (* 2)) :: IO (IOUArray Int Int)
  modifyArray cells 1 succ >> modifyArray' cells 3 negate >> getElems cells >>= print
  print (map ((genArray (1, 2) show :: Array Int String) !?) [0, 2], Text.show (Just 1), Bytes.pack "ab" Bytes.!? 1)
