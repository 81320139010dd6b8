-- | Evaluating a value all the way down.
module Control.DeepSeq (NFData (..), deepseq, force, rwhnf, ($!!), (<$!!>)) where

import Cem.Number (Ratio (..))
import Cem.Packed.Slice (ByteString, Text)
import Control.Applicative (Const (..), ZipList (..))
import Control.Monad ((<$!>))
import Data.Array (Array, bounds)
import Data.Complex (Complex)
import Data.Fixed (Fixed)
import Data.Functor.Identity (Identity)
import Data.IORef (IORef)
import Data.Int
import qualified Data.IntMap as IntMap
import Data.IntSet (IntSet)
import Data.List.NonEmpty (NonEmpty)
import qualified Data.Map as Map
import Data.Monoid
import Data.Ord (Down)
import Data.Proxy (Proxy)
import Data.STRef (STRef)
import qualified Data.Semigroup as Semigroup
import Data.Sequence (Seq)
import Data.Set (Set)
import Data.Tree (Tree)
import Data.Void (Void)
import Data.Word
import Numeric.Natural (Natural)
import System.Exit (ExitCode (..))

infixr 0 $!!, `deepseq`
infixl 4 <$!!>

class NFData a where
  rnf :: a -> ()

deepseq :: NFData a => a -> b -> b
deepseq x result = rnf x `seq` result

force :: NFData a => a -> a
force x = deepseq x x

($!!) :: NFData a => (a -> b) -> a -> b
f $!! x = f $! force x

(<$!!>) :: (Monad m, NFData b) => (a -> b) -> m a -> m b
f <$!!> action = force . f <$!> action

-- Values with nothing inside that could be evaluated

rwhnf :: a -> ()
rwhnf !_ = ()

instance NFData () where rnf = rwhnf
instance NFData Bool where rnf = rwhnf
instance NFData Ordering where rnf = rwhnf
instance NFData Char where rnf = rwhnf
instance NFData Double where rnf = rwhnf
instance NFData Float where rnf = rwhnf
instance NFData Integer where rnf = rwhnf
instance NFData Natural where rnf = rwhnf
instance NFData Int where rnf = rwhnf
instance NFData Int8 where rnf = rwhnf
instance NFData Int16 where rnf = rwhnf
instance NFData Int32 where rnf = rwhnf
instance NFData Int64 where rnf = rwhnf
instance NFData Word where rnf = rwhnf
instance NFData Word8 where rnf = rwhnf
instance NFData Word16 where rnf = rwhnf
instance NFData Word32 where rnf = rwhnf
instance NFData Word64 where rnf = rwhnf
instance NFData All where rnf = rwhnf
instance NFData Any where rnf = rwhnf
instance NFData Void where rnf = rwhnf
instance NFData ByteString where rnf = rwhnf
instance NFData Text where rnf = rwhnf
instance NFData IntSet where rnf = rwhnf
instance NFData (Fixed a) where rnf = rwhnf
instance NFData (Proxy a) where rnf = rwhnf
instance NFData (IORef a) where rnf = rwhnf
instance NFData (STRef s a) where rnf = rwhnf
instance NFData (a -> b) where rnf = rwhnf

-- Containers

each :: (Foldable t, NFData a) => t a -> ()
each = foldr deepseq ()

instance NFData a => NFData [a] where rnf = each
instance NFData a => NFData (Maybe a) where rnf = each
instance NFData a => NFData (NonEmpty a) where rnf = each
instance NFData a => NFData (Complex a) where rnf = each
instance NFData a => NFData (Identity a) where rnf = each
instance NFData a => NFData (Down a) where rnf = each
instance NFData a => NFData (ZipList a) where rnf = each
instance NFData a => NFData (Dual a) where rnf = each
instance NFData a => NFData (Sum a) where rnf = each
instance NFData a => NFData (Product a) where rnf = each
instance NFData a => NFData (First a) where rnf = each
instance NFData a => NFData (Last a) where rnf = each
instance NFData a => NFData (Semigroup.Min a) where rnf = each
instance NFData a => NFData (Semigroup.Max a) where rnf = each
instance NFData a => NFData (Semigroup.First a) where rnf = each
instance NFData a => NFData (Semigroup.Last a) where rnf = each
instance NFData a => NFData (Semigroup.Option a) where rnf = each
instance NFData a => NFData (Set a) where rnf = each
instance NFData a => NFData (IntMap.IntMap a) where rnf = each
instance NFData a => NFData (Seq a) where rnf = each
instance NFData a => NFData (Tree a) where rnf = each

instance (NFData a, NFData b) => NFData (Semigroup.Arg a b) where
  rnf (Semigroup.Arg a b) = rnf (a, b)

instance NFData a => NFData (Const a b) where
  rnf = rnf . getConst

instance NFData a => NFData (Ratio a) where
  rnf (n :% d) = rnf (n, d)

instance NFData ExitCode where
  rnf code = rnf [status | ExitFailure status <- [code]]

instance (NFData a, NFData b) => NFData (Either a b) where
  rnf = either rnf rnf

instance (NFData k, NFData a) => NFData (Map.Map k a) where
  rnf = Map.foldlWithKey' (\() key value -> rnf (key, value)) ()

instance (NFData i, NFData e) => NFData (Array i e) where
  rnf values = bounds values `deepseq` each values

instance (NFData a, NFData b) => NFData (a, b) where
  rnf (a, b) = a `deepseq` rnf b

instance (NFData a, NFData b, NFData c) => NFData (a, b, c) where
  rnf (a, b, c) = a `deepseq` rnf (b, c)

instance (NFData a, NFData b, NFData c, NFData d) => NFData (a, b, c, d) where
  rnf (a, b, c, d) = a `deepseq` rnf (b, c, d)

instance (NFData a, NFData b, NFData c, NFData d, NFData e) => NFData (a, b, c, d, e) where
  rnf (a, b, c, d, e) = a `deepseq` rnf (b, c, d, e)

instance (NFData a, NFData b, NFData c, NFData d, NFData e, NFData f) => NFData (a, b, c, d, e, f) where
  rnf (a, b, c, d, e, f) = a `deepseq` rnf (b, c, d, e, f)

instance (NFData a, NFData b, NFData c, NFData d, NFData e, NFData f, NFData g) => NFData (a, b, c, d, e, f, g) where
  rnf (a, b, c, d, e, f, g) = a `deepseq` rnf (b, c, d, e, f, g)

instance (NFData a, NFData b, NFData c, NFData d, NFData e, NFData f, NFData g, NFData h) =>
  NFData (a, b, c, d, e, f, g, h) where
  rnf (a, b, c, d, e, f, g, h) = a `deepseq` rnf (b, c, d, e, f, g, h)

instance (NFData a, NFData b, NFData c, NFData d, NFData e, NFData f, NFData g, NFData h, NFData i) =>
  NFData (a, b, c, d, e, f, g, h, i) where
  rnf (a, b, c, d, e, f, g, h, i) = a `deepseq` rnf (b, c, d, e, f, g, h, i)
