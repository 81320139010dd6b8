{-# LANGUAGE DefaultSignatures #-}

-- | Evaluating a value all the way down.
module Control.DeepSeq
  (NFData (..), NFData1 (..), NFData2 (..), deepseq, force, rwhnf, rnf1, rnf2, ($!!), (<$!!>)) where

import Cem.Generics
import Cem.Number (Ratio (..))
import Cem.Packed.Slice (ByteString, Text)
import Control.Applicative (Const (..), ZipList (..))
import Control.Monad ((<$!>))
import Data.Array (Array, bounds)
import Data.Complex (Complex)
import Data.Fixed (Fixed)
import Data.Functor.Compose (Compose (..))
import Data.Functor.Identity (Identity)
import qualified Data.Functor.Product as Functor
import qualified Data.Functor.Sum as Functor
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

{-# NEWER NFData1, NFData2, liftRnf, liftRnf2, rnf1, rnf2 #-}

infixr 0 $!!, `deepseq`
infixl 4 <$!!>

class NFData a where
  rnf :: a -> ()
  default rnf :: (Generic a, Forced (Rep a)) => a -> ()
  rnf = forceWith (const ()) . from

class NFData1 f where
  liftRnf :: (a -> ()) -> f a -> ()
  default liftRnf :: (Generic1 f, Forced (Rep1 f)) => (a -> ()) -> f a -> ()
  liftRnf f = forceWith f . from1

class NFData2 p where
  liftRnf2 :: (a -> ()) -> (b -> ()) -> p a b -> ()

rnf1 :: (NFData1 f, NFData a) => f a -> ()
rnf1 = liftRnf rnf

rnf2 :: (NFData2 p, NFData a, NFData b) => p a b -> ()
rnf2 = liftRnf2 rnf rnf

deepseq :: NFData a => a -> b -> b
deepseq x result = rnf x `seq` result

force :: NFData a => a -> a
force x = deepseq x x

($!!) :: NFData a => (a -> b) -> a -> b
f $!! x = f $! force x

(<$!!>) :: (Monad m, NFData b) => (a -> b) -> m a -> m b
f <$!!> action = force . f <$!> action

-- The defaults, which follow a type's representation

class Forced rep where
  forceWith :: (a -> ()) -> rep a -> ()

instance Forced V1 where forceWith _ = rwhnf
instance Forced U1 where forceWith _ = rwhnf
instance Forced (URec a) where forceWith _ = rwhnf
instance Forced Par1 where forceWith f = f . unPar1
instance NFData c => Forced (K1 i c) where forceWith _ = rnf . unK1
instance NFData1 f => Forced (Rec1 f) where forceWith f = liftRnf f . unRec1
instance Forced rep => Forced (M1 i c rep) where forceWith f = forceWith f . unM1
instance (NFData1 f, Forced rep) => Forced (f :.: rep) where forceWith f = liftRnf (forceWith f) . unComp1

instance (Forced left, Forced right) => Forced (left :*: right) where
  forceWith f (x :*: y) = forceWith f x `seq` forceWith f y

instance (Forced left, Forced right) => Forced (left :+: right) where
  forceWith f (L1 x) = forceWith f x
  forceWith f (R1 y) = forceWith f y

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
each = eachBy rnf

eachBy :: Foldable t => (a -> ()) -> t a -> ()
eachBy f = foldr (seq . f) ()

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

-- With functions for the parameters

instance NFData1 [] where liftRnf = eachBy
instance NFData1 Maybe where liftRnf = eachBy
instance NFData1 NonEmpty where liftRnf = eachBy
instance NFData1 Identity where liftRnf = eachBy
instance NFData1 Down where liftRnf = eachBy
instance NFData1 ZipList where liftRnf = eachBy
instance NFData1 Dual where liftRnf = eachBy
instance NFData1 Sum where liftRnf = eachBy
instance NFData1 Product where liftRnf = eachBy
instance NFData1 First where liftRnf = eachBy
instance NFData1 Last where liftRnf = eachBy
instance NFData1 Semigroup.Min where liftRnf = eachBy
instance NFData1 Semigroup.Max where liftRnf = eachBy
instance NFData1 Semigroup.First where liftRnf = eachBy
instance NFData1 Semigroup.Last where liftRnf = eachBy
instance NFData1 Semigroup.Option where liftRnf = eachBy
instance NFData1 Proxy where liftRnf _ = rwhnf
instance NFData1 Fixed where liftRnf _ = rwhnf
instance NFData1 IORef where liftRnf _ = rwhnf
instance NFData1 (STRef s) where liftRnf _ = rwhnf
instance NFData1 Ratio where liftRnf f (n :% d) = f n `seq` f d
instance NFData a => NFData1 (Either a) where liftRnf = liftRnf2 rnf
instance NFData a => NFData1 (Const a) where liftRnf = liftRnf2 rnf
instance NFData a => NFData1 (Array a) where liftRnf = liftRnf2 rnf
instance NFData a => NFData1 (Semigroup.Arg a) where liftRnf = liftRnf2 rnf
instance NFData a => NFData1 ((,) a) where liftRnf = liftRnf2 rnf

instance (NFData a, NFData b) => NFData1 ((,,) a b) where
  liftRnf = liftRnf2 rnf

instance (NFData a, NFData b, NFData c) => NFData1 ((,,,) a b c) where
  liftRnf = liftRnf2 rnf

instance (NFData a, NFData b, NFData c, NFData d) => NFData1 ((,,,,) a b c d) where
  liftRnf = liftRnf2 rnf

instance (NFData a, NFData b, NFData c, NFData d, NFData e) => NFData1 ((,,,,,) a b c d e) where
  liftRnf = liftRnf2 rnf

instance (NFData a, NFData b, NFData c, NFData d, NFData e, NFData f) => NFData1 ((,,,,,,) a b c d e f) where
  liftRnf = liftRnf2 rnf

instance NFData2 Either where liftRnf2 = either
instance NFData2 Const where liftRnf2 f _ = f . getConst
instance NFData2 STRef where liftRnf2 _ _ = rwhnf
instance NFData2 Array where liftRnf2 f g values = liftRnf2 f f (bounds values) `seq` eachBy g values
instance NFData2 Semigroup.Arg where liftRnf2 f g (Semigroup.Arg a b) = f a `seq` g b
instance NFData2 (,) where liftRnf2 f g (a, b) = f a `seq` g b

instance NFData a => NFData2 ((,,) a) where
  liftRnf2 f g (a, x, y) = a `deepseq` f x `seq` g y

instance (NFData a, NFData b) => NFData2 ((,,,) a b) where
  liftRnf2 f g (a, b, x, y) = (a, b) `deepseq` f x `seq` g y

instance (NFData a, NFData b, NFData c) => NFData2 ((,,,,) a b c) where
  liftRnf2 f g (a, b, c, x, y) = (a, b, c) `deepseq` f x `seq` g y

instance (NFData a, NFData b, NFData c, NFData d) => NFData2 ((,,,,,) a b c d) where
  liftRnf2 f g (a, b, c, d, x, y) = (a, b, c, d) `deepseq` f x `seq` g y

instance (NFData a, NFData b, NFData c, NFData d, NFData e) => NFData2 ((,,,,,,) a b c d e) where
  liftRnf2 f g (a, b, c, d, e, x, y) = (a, b, c, d, e) `deepseq` f x `seq` g y

instance (NFData1 f, NFData1 g) => NFData1 (Compose f g) where
  liftRnf f = liftRnf (liftRnf f) . getCompose

instance (NFData1 f, NFData1 g) => NFData1 (Functor.Product f g) where
  liftRnf f (Functor.Pair x y) = liftRnf f x `seq` liftRnf f y

instance (NFData1 f, NFData1 g) => NFData1 (Functor.Sum f g) where
  liftRnf f (Functor.InL x) = liftRnf f x
  liftRnf f (Functor.InR y) = liftRnf f y

instance (NFData1 f, NFData1 g, NFData a) => NFData (Compose f g a) where rnf = rnf1
instance (NFData1 f, NFData1 g, NFData a) => NFData (Functor.Product f g a) where rnf = rnf1
instance (NFData1 f, NFData1 g, NFData a) => NFData (Functor.Sum f g a) where rnf = rnf1
