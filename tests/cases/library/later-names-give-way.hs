-- A program from before these names existed has its own, and imports their modules whole.
import Control.Applicative hiding (liftA2)
import Control.Exception
import Control.Monad.Except
import Data.Array
import Data.Array.ST
import Data.Array.Unboxed (UArray)
import Data.Bits
import Data.Function
import Data.Functor
import Data.Functor.Classes
import Data.List hiding (foldl')
import Data.Map (fromList, (!?))
import Data.Ord
import Data.Traversable
import Data.Tree
import Data.Tuple
import Debug.Trace
import Numeric

data List a = Nil | Cons a (List a) deriving Show
data Formula = And Formula Formula | Xor Formula Formula | Iff Formula Formula | Solo deriving Show
data Outcome = Deadlock | Done deriving Show

class Eq2 a where eq2 :: a -> String

instance Eq2 Bool where eq2 = show

foldl', liftA2, unsnoc, clamp, applyWhen, oneBits, mapAccumM, traceWith, showBin, leaves, tryError, modifyArray :: Int
(foldl', liftA2, unsnoc, clamp, applyWhen, oneBits) = (1, 2, 3, 4, 5, 6)
(mapAccumM, traceWith, showBin, leaves, tryError, modifyArray) = (7, 8, 9, 10, 11, 12)

main :: IO ()
main = do
  print [foldl', liftA2, unsnoc, clamp, applyWhen, oneBits, mapAccumM, traceWith, showBin, leaves, tryError, modifyArray]
  print (Cons Deadlock Nil :: List Outcome, And Solo (Xor Solo Solo), eq2 True)
  print (unzip [(1, 'a')], fromList [(1, 'a')] !? 1)
