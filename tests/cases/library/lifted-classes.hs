-- Data.Functor.Classes, with its instances in base, containers and transformers.
import Control.Monad.Trans.Except
import Control.Monad.Trans.Identity
import Control.Monad.Trans.Maybe
import Control.Monad.Trans.Writer
import qualified Control.Monad.Trans.Writer.Strict as Strict
import Data.Functor.Classes
import Data.Functor.Compose
import Data.Functor.Const
import Data.Functor.Identity
import Data.Functor.Product
import Data.Functor.Sum
import Data.Graph (SCC (..))
import qualified Data.IntMap as IntMap
import Data.List.NonEmpty (NonEmpty (..))
import qualified Data.Map as Map
import Data.Ord
import Data.Proxy
import qualified Data.Sequence as Seq
import qualified Data.Set as Set
import Data.Tree
import Text.Read

-- Shows a value in brackets, reads it back alone and in a list, and compares what was read.
again :: (Eq1 f, Show1 f, Read1 f) => f Int -> IO ()
again x = do
  let text = showsPrec1 11 x ""
      several = liftShowList showsPrec showList [x, x] ""
  putStrLn several
  print (text, [eq1 x y | (y, "") <- readsPrec1 11 text])
  print [map (eq1 x) ys | (ys, "") <- liftReadList readsPrec readList several]

ordered :: (Ord1 f, Show1 f, Read1 f) => f Int -> f Int -> IO ()
ordered x y = again x >> print (eq1 x y, compare1 x y, compare1 y x, compare1 x x)

newtype Fix f = Fix (f (Fix f))

instance Show1 f => Show (Fix f) where
  showsPrec outer (Fix x) = showsUnaryWith showsPrec1 "Fix" outer x

instance Read1 f => Read (Fix f) where
  readPrec = readData (readUnaryWith readPrec1 "Fix" Fix)

data Two a b = One a | Two a b deriving Show

instance Read2 Two where
  liftReadsPrec2 a _ b _ = readsData (readsUnaryWith a "One" One <> readsBinaryWith a b "Two" Two)

main :: IO ()
main = do
  ordered [1, -2] [1]
  ordered (Just (-1)) Nothing
  ordered (1 :| [2]) (1 :| [3])
  ordered (Left 'a') (Right 1)
  ordered ("s", -1) ("s", 2)
  ordered (Identity 1) (Identity 2)
  ordered (Const "c") (Const "b")
  ordered Proxy Proxy
  ordered (Compose [Just 1, Nothing]) (Compose [])
  ordered (Pair [1] (Just 2)) (Pair [1] Nothing)
  ordered (InL [1]) (InR (Just 1))
  ordered (Map.fromList [('a', 1), ('b', -2)]) Map.empty
  ordered (IntMap.fromList [(-1, 1)]) (IntMap.singleton 0 0)
  ordered (Seq.fromList [1, 2]) (Seq.fromList [2])
  ordered (ExceptT [Left "e", Right 1]) (ExceptT [Right 0])
  ordered (MaybeT [Just 1]) (MaybeT [Nothing])
  ordered (IdentityT [1]) (IdentityT [2])
  ordered (WriterT [(1, "w")]) (WriterT [(1, "x")])
  ordered (Strict.WriterT [(1, "w")]) (Strict.WriterT [(0, "x")])
  again (CyclicSCC [1, 2])
  let tree = Node 1 [Node (-2) [], Node (3 :: Int) []]
  putStrLn (showsPrec1 0 tree "")
  print ([eq1 tree t | (t, "") <- readsPrec1 0 (show tree)], compare1 tree (Node 1 []))
  putStrLn (showsPrec1 11 (Set.fromList "ba") (showsPrec2 0 (Map.singleton 'k' "v") ""))
  print (compare1 (Set.fromList "a") (Set.fromList "b"), compare1 (Down 'a') (Down 'b'))
  print (eq2 (1, 'a') (1, 'a'), compare2 (Left 1) (Right 'a'), liftEq2 (<) (>) (1, 2) (2, 1))
  print (read "Fix (Just ( Fix Nothing ))" :: Fix Maybe)
  print (readsPrec2 0 "Two 1 'x'!" :: [(Two Int Char, String)], readsPrec2 11 "One 1" :: [(Two Int Char, String)])
  print (readPrec_to_S (liftReadListPrec2 readPrec readListPrec readPrec readListPrec) 0 "[One 1]" :: [([Two Int ()], String)])
