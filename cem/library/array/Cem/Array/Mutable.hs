-- | Mutable arrays. Each is an immutable one that has not been sealed.
module Cem.Array.Mutable where

import Cem.Array.Immutable
import Cem.Array.Unboxed ()
import Cem.Ix
import Cem.Kind (Type)
import Cem.Prim
import Cem.ST
import Control.Monad ((<$!>))
import qualified Control.Monad.ST.Lazy as Lazy

newtype IOArray i e = IOArray (Array i e)

newtype IOUArray i e = IOUArray (UArray i e)

type role STArray nominal nominal representational
newtype STArray (s :: Type) i e = STArray (Array i e)

type role STUArray nominal nominal nominal
newtype STUArray (s :: Type) i e = STUArray (UArray i e)

instance Eq (IOArray i e) where
  IOArray (Array _ _ _ a) == IOArray (Array _ _ _ b) = primSameObject a b

instance Eq (IOUArray i e) where
  IOUArray (UArray _ _ _ a) == IOUArray (UArray _ _ _ b) = primSameObject a b

instance Eq (STArray s i e) where
  STArray a == STArray b = IOArray a == IOArray b

instance Eq (STUArray s i e) where
  STUArray a == STUArray b = IOUArray a == IOUArray b

class Monad m => MArray a e m where
  getBounds :: Ix i => a i e -> m (i, i)
  getNumElements :: Ix i => a i e -> m Int
  newArray :: Ix i => (i, i) -> e -> m (a i e)
  newArray_, unsafeNewArray_ :: Ix i => (i, i) -> m (a i e)
  unsafeRead :: Ix i => a i e -> Int -> m e
  unsafeWrite :: Ix i => a i e -> Int -> e -> m ()

  -- | The array's own storage, sealed; and an array that takes over some storage, if that is of its kind.
  sealStorage :: Ix i => a i e -> m (Storage i e)
  adoptStorage :: Storage i e -> m (Maybe (a i e))

  unsafeNewArray_ = newArray_

unwritten :: Either String e
unwritten = Left "MArray: undefined array element"

instance MArray IOArray e IO where
  getBounds (IOArray values) = return $! bounds values
  getNumElements (IOArray values) = return $! numElements values
  newArray extent x = IOArray <$> allocate extent (Right x)
  newArray_ extent = IOArray <$> allocate extent unwritten
  unsafeRead (IOArray values) = readElement values
  unsafeWrite (IOArray values) = writeElement values
  sealStorage (IOArray values) = toStorage <$> seal values
  adoptStorage = return . fmap IOArray . fromStorage

instance IArray UArray e => MArray IOUArray e IO where
  getBounds (IOUArray values) = return $! bounds values
  getNumElements (IOUArray values) = return $! numElements values
  newArray extent x = IOUArray <$> allocate extent (Right x)
  newArray_ extent = IOUArray <$> allocate extent unwritten
  unsafeRead (IOUArray values) = readElement values
  unsafeWrite (IOUArray values) = writeElement values
  sealStorage (IOUArray values) = toStorage <$> seal values
  adoptStorage = return . fmap IOUArray . fromStorage

instance MArray (STArray s) e (ST s) where
  getBounds (STArray values) = return $! bounds values
  getNumElements (STArray values) = return $! numElements values
  newArray extent x = ST (STArray <$> allocate extent (Right x))
  newArray_ extent = ST (STArray <$> allocate extent unwritten)
  unsafeRead (STArray values) offset = ST (readElement values offset)
  unsafeWrite (STArray values) offset x = ST (writeElement values offset x)
  sealStorage (STArray values) = ST (toStorage <$> seal values)
  adoptStorage = return . fmap STArray . fromStorage

instance IArray UArray e => MArray (STUArray s) e (ST s) where
  getBounds (STUArray values) = return $! bounds values
  getNumElements (STUArray values) = return $! numElements values
  newArray extent x = ST (STUArray <$> allocate extent (Right x))
  newArray_ extent = ST (STUArray <$> allocate extent unwritten)
  unsafeRead (STUArray values) offset = ST (readElement values offset)
  unsafeWrite (STUArray values) offset x = ST (writeElement values offset x)
  sealStorage (STUArray values) = ST (toStorage <$> seal values)
  adoptStorage = return . fmap STUArray . fromStorage

instance MArray (STArray s) e (Lazy.ST s) where
  getBounds = Lazy.strictToLazyST . getBounds
  getNumElements = Lazy.strictToLazyST . getNumElements
  newArray extent = Lazy.strictToLazyST . newArray extent
  newArray_ = Lazy.strictToLazyST . newArray_
  unsafeRead values = Lazy.strictToLazyST . unsafeRead values
  unsafeWrite values offset = Lazy.strictToLazyST . unsafeWrite values offset
  sealStorage = Lazy.strictToLazyST . sealStorage
  adoptStorage = Lazy.strictToLazyST . adoptStorage

-- Elements

locate :: (MArray a e m, Ix i) => a i e -> i -> m Int
locate values i = do
  extent <- getBounds values
  count <- getNumElements values
  return $! safeIndex extent count i
{-# INLINE locate #-}

readArray :: (MArray a e m, Ix i) => a i e -> i -> m e
readArray values i = locate values i >>= unsafeRead values
{-# INLINE readArray #-}

writeArray :: (MArray a e m, Ix i) => a i e -> i -> e -> m ()
writeArray values i x = locate values i >>= \offset -> unsafeWrite values offset x
{-# INLINE writeArray #-}

modifyArray, modifyArray' :: (MArray a e m, Ix i) => a i e -> i -> (e -> e) -> m ()
modifyArray values i f = locate values i >>= \offset -> unsafeRead values offset >>= unsafeWrite values offset . f
{-# INLINE modifyArray #-}
modifyArray' values i f = locate values i >>= \offset -> f <$!> unsafeRead values offset >>= unsafeWrite values offset
{-# INLINE modifyArray' #-}

-- | Reads from the end, so that a long array needs no stack.
getElems :: (MArray a e m, Ix i) => a i e -> m [e]
getElems values = getNumElements values >>= go []
  where
    go later 0 = return later
    go later count = unsafeRead values (count - 1) >>= \x -> go (x : later) (count - 1)

getAssocs :: (MArray a e m, Ix i) => a i e -> m [(i, e)]
getAssocs values = zip . range <$> getBounds values <*> getElems values

-- Whole arrays

newListArray :: (MArray a e m, Ix i) => (i, i) -> [e] -> m (a i e)
newListArray extent list = do
  values <- newArray_ extent
  count <- getNumElements values
  forListed count list (unsafeWrite values)
  return values
{-# INLINE newListArray #-}

-- | A new array whose element at each offset comes from an action.
generate :: (MArray a e m, Ix i) => (i, i) -> (Int -> m e) -> m (a i e)
generate extent element = do
  values <- newArray_ extent
  count <- getNumElements values
  values <$ forOffsets count (\offset -> element offset >>= unsafeWrite values offset)
{-# INLINE generate #-}

newGenArray :: (MArray a e m, Ix i) => (i, i) -> (i -> m e) -> m (a i e)
newGenArray extent element = do
  values <- newArray_ extent
  values <$ mapM_ (\i -> element i >>= writeArray values i) (range extent)
{-# INLINE newGenArray #-}

mapArray :: (MArray a x m, MArray a e m, Ix i) => (x -> e) -> a i x -> m (a i e)
mapArray f original = getBounds original >>= \extent -> generate extent (fmap f . unsafeRead original)

mapIndices :: (MArray a e m, Ix i, Ix j) => (i, i) -> (i -> j) -> a j e -> m (a i e)
mapIndices extent f original = mapM (readArray original . f) (range extent) >>= newListArray extent

-- Between mutable and immutable

freeze, unsafeFreeze :: (Ix i, MArray a e m, IArray b e) => a i e -> m (b i e)
freeze values = mapArray id values >>= \copied -> unsafeFreeze (copied `asTypeOf` values)
unsafeFreeze values = sealStorage values >>= maybe converted return . fromStorage
  where
    converted = getBounds values >>= \extent -> listArray extent <$!> getElems values

thaw, unsafeThaw :: (Ix i, IArray a e, MArray b e m) => a i e -> m (b i e)
thaw values = generate (bounds values) (\offset -> withElement values offset return)
unsafeThaw values = adoptStorage (toStorage values) >>= maybe (thaw values) return

runSTArray :: (forall s. ST s (STArray s i e)) -> Array i e
runSTArray action = runST (action >>= \(STArray values) -> ST (seal values))
{-# INLINE runSTArray #-}

runSTUArray :: (forall s. ST s (STUArray s i e)) -> UArray i e
runSTUArray action = runST (action >>= \(STUArray values) -> ST (seal values))
{-# INLINE runSTUArray #-}

castIOUArray :: IOUArray i a -> IO (IOUArray i b)
castIOUArray = return . primCoerce

castSTUArray :: STUArray s i a -> ST s (STUArray s i b)
castSTUArray = return . primCoerce
