-- | Immutable arrays: the class of their representations, the functions on any of them, and the boxed one.
module Cem.Array.Immutable where

import Cem.Base (build)
import Cem.Ix
import Cem.IxTuples ()
import Cem.Kind (Type)
import Cem.Prim
import Control.Monad (when, (<$!>))
import Data.Foldable (toList)

infixl 9 !, //

-- | The bounds, the number of elements, and those.
type role Array nominal representational
data Array i e = Array !i !i !Int !(Elements e)

type role UArray nominal nominal
data UArray i (e :: Type) = UArray !i !i !Int !Bytes

-- | An array of either kind, through which a mutable and an immutable one can share their storage.
data Storage i e = Boxed (Array i e) | Packed (UArray i e)

class HasStorage a where
  toStorage :: a i e -> Storage i e
  fromStorage :: Storage i e -> Maybe (a i e)

  -- | Ends the writing: from here on the array may be read by pure code.
  seal :: a i e -> IO (a i e)

instance HasStorage Array where
  toStorage = Boxed
  fromStorage (Boxed boxed) = Just boxed
  fromStorage _ = Nothing
  seal (Array low high count elements) = Array low high count <$!> primFreezeObject elements

instance HasStorage UArray where
  toStorage = Packed
  fromStorage (Packed packed) = Just packed
  fromStorage _ = Nothing
  seal (UArray low high count bytes) = UArray low high count <$!> primFreezeObject bytes

-- | Users see no method that writes. Those fill an array before it is sealed, and also make the mutable arrays.
class HasStorage a => IArray a e where
  bounds :: Ix i => a i e -> (i, i)
  bounds values = case toStorage values of
    Boxed (Array low high _ _) -> (low, high)
    Packed (UArray low high _ _) -> (low, high)
  {-# INLINE bounds #-}

  numElements :: Ix i => a i e -> Int
  numElements values = case toStorage values of
    Boxed (Array _ _ count _) -> count
    Packed (UArray _ _ count _) -> count
  {-# INLINE numElements #-}

  -- | The elements start as the given value; failing that as zeros or, if they are boxed, as the given error.
  allocate :: Ix i => (i, i) -> Either String e -> IO (a i e)

  readElement :: a i e -> Int -> IO e
  writeElement :: a i e -> Int -> e -> IO ()

instance IArray Array e where
  allocate extent@(low, high) initial = case initial of
    Left message -> filledWith (errorWithoutStackTrace message)
    Right x -> filledWith x
    where
      !count = safeRangeSize extent
      filledWith x = Array low high count <$!> primNewArray count x
  readElement (Array _ _ _ elements) = primReadArray elements
  {-# INLINE readElement #-}
  writeElement (Array _ _ _ elements) = primWriteArray elements
  {-# INLINE writeElement #-}

-- Indices

safeRangeSize :: Ix i => (i, i) -> Int
safeRangeSize extent = if count < 0 then errorWithoutStackTrace "Negative range size" else count
  where
    count = rangeSize extent

offsetOf :: (IArray a e, Ix i) => a i e -> i -> Int
offsetOf values = safeIndex (bounds values) (numElements values)
{-# INLINE offsetOf #-}

-- | Runs an action for each offset below a count.
forOffsets :: Monad m => Int -> (Int -> m ()) -> m ()
forOffsets count action = go 0
  where
    go offset = when (offset < count) (action offset >> go (offset + 1))
{-# INLINE forOffsets #-}

-- | The same for as long as a list lasts.
forListed :: Monad m => Int -> [e] -> (Int -> e -> m ()) -> m ()
forListed count list action = when (count > 0) (foldr step (\ !_ -> return ()) list 0)
  where
    step x next = primOneShot (\ !offset -> action offset x >> when (offset + 1 < count) (next (offset + 1)))
{-# INLINE forListed #-}

-- Reading

unsafeAt :: (IArray a e, Ix i) => a i e -> Int -> e
unsafeAt values offset = primRun (readElement values offset)
{-# INLINE unsafeAt #-}

(!) :: (IArray a e, Ix i) => a i e -> i -> e
values ! i = unsafeAt values $! offsetOf values i
{-# INLINE (!) #-}

-- | Fetches an element now, without evaluating it, so that what follows does not hold on to the array.
withElement :: IArray a e => a i e -> Int -> (e -> r) -> r
withElement values offset continue = case primRun ((,()) <$> readElement values offset) of (x, _) -> continue x
{-# INLINE withElement #-}

foldrElements :: (IArray a e, Ix i) => (e -> r -> r) -> r -> a i e -> r
foldrElements f end values = go 0
  where
    go offset = if offset < numElements values then withElement values offset (\x -> f x (go (offset + 1))) else end
{-# INLINE foldrElements #-}

elems :: (IArray a e, Ix i) => a i e -> [e]
elems values = build (\cons nil -> foldrElements cons nil values)
{-# INLINE elems #-}

indices :: (IArray a e, Ix i) => a i e -> [i]
indices values = range (bounds values)
{-# INLINE indices #-}

assocs :: (IArray a e, Ix i) => a i e -> [(i, e)]
assocs values = build (\cons nil ->
  foldr (\i later -> withElement values (offsetOf values i) (\x -> cons (i, x) later)) nil (indices values))
{-# INLINE assocs #-}

-- Building

-- | Allocates an array, lets an action fill it, and seals it.
create :: (IArray a e, Ix i) => IO (a i e) -> (a i e -> IO ()) -> a i e
create new fill = primRun (new >>= \values -> fill values >> seal values)
{-# INLINE create #-}

blank :: (IArray a e, Ix i) => (i, i) -> IO (a i e)
blank extent = allocate extent (Left "(Array.!): undefined array element")

copy :: (IArray a e, Ix i) => a i e -> IO (a i e)
copy original = do
  values <- blank (bounds original)
  forOffsets (numElements values) (\offset -> readElement original offset >>= writeElement values offset)
  return values

-- | Writes each value at its place, which is an index or an offset.
assign :: IArray a e => (a i e -> place -> Int) -> [(place, e)] -> a i e -> IO ()
assign locate updates values = mapM_ (\(place, x) -> (writeElement values $! locate values place) x) updates
{-# INLINE assign #-}

accumulate :: IArray a e => (a i e -> place -> Int) -> (e -> x -> e) -> [(place, x)] -> a i e -> IO ()
accumulate locate f updates values = mapM_ step updates
  where
    step (place, x) = do
      let !offset = locate values place
      old <- readElement values offset
      writeElement values offset $! f old x
{-# INLINE accumulate #-}

array :: (IArray a e, Ix i) => (i, i) -> [(i, e)] -> a i e
array extent entries = create (blank extent) (assign offsetOf entries)
{-# INLINE array #-}

listArray :: (IArray a e, Ix i) => (i, i) -> [e] -> a i e
listArray extent list = create (blank extent) (\values -> forListed (numElements values) list (writeElement values))
{-# INLINE listArray #-}

accumArray :: (IArray a e, Ix i) => (e -> x -> e) -> e -> (i, i) -> [(i, x)] -> a i e
accumArray f initial extent updates = create (allocate extent (Right initial)) (accumulate offsetOf f updates)
{-# INLINE accumArray #-}

(//) :: (IArray a e, Ix i) => a i e -> [(i, e)] -> a i e
values // updates = create (copy values) (assign offsetOf updates)
{-# INLINE (//) #-}

accum :: (IArray a e, Ix i) => (e -> x -> e) -> a i e -> [(i, x)] -> a i e
accum f values updates = create (copy values) (accumulate offsetOf f updates)
{-# INLINE accum #-}

amap :: (IArray a x, IArray a e, Ix i) => (x -> e) -> a i x -> a i e
amap f original = create (blank (bounds original)) $ \values ->
  forOffsets (numElements values) (\offset -> readElement original offset >>= writeElement values offset . f)
{-# INLINE amap #-}

ixmap :: (IArray a e, Ix i, Ix j) => (i, i) -> (i -> j) -> a j e -> a i e
ixmap extent f original = array extent [(i, original ! f i) | i <- range extent]

-- What the instances of both kinds of array are made of

equalArrays :: (IArray a e, Ix i, Eq e) => a i e -> a i e -> Bool
equalArrays a b = numElements a == numElements b && (numElements a == 0 || bounds a == bounds b && elems a == elems b)

showsIArray :: (IArray a e, Ix i, Show i, Show e) => Int -> a i e -> ShowS
showsIArray precedence values =
  showParen (precedence > 10) (showString "array " . shows (bounds values) . showChar ' ' . shows (assocs values))

readsIArray :: (IArray a e, Ix i, Read i, Read e) => Int -> ReadS (a i e)
readsIArray precedence = readParen (precedence > 10) $ \text ->
  [(array extent entries, rest) | ("array", a) <- lex text, (extent, b) <- reads a, (entries, rest) <- reads b]

instance (Ix i, Eq e) => Eq (Array i e) where
  (==) = equalArrays

instance (Ix i, Ord e) => Ord (Array i e) where
  compare a b = compare (assocs a) (assocs b)

instance (Ix i, Show i, Show e) => Show (Array i e) where
  showsPrec = showsIArray

instance (Ix i, Read i, Read e) => Read (Array i e) where
  readsPrec = readsIArray

-- Functor and Foldable get no Ix, so they look at the elements as those of an array indexed from 0.

flattened :: Array i e -> Array Int e
flattened (Array _ _ count elements) = Array 0 (count - 1) count elements

reshaped :: Array i x -> Array Int e -> Array i e
reshaped (Array low high _ _) (Array _ _ count elements) = Array low high count elements

instance Functor (Array i) where
  fmap f values = reshaped values (amap f (flattened values))

instance Foldable (Array i) where
  foldr f end = foldrElements f end . flattened
  {-# INLINE foldr #-}
  foldl f start = foldl f start . toList
  length = numElements . flattened
  foldr1 f = foldr1 f . nonEmptyElements "foldr1"
  foldl1 f = foldl1 f . nonEmptyElements "foldl1"

nonEmptyElements :: String -> Array i e -> [e]
nonEmptyElements name values = if null values then errorWithoutStackTrace (name ++ ": empty Array") else toList values

instance Ix i => Traversable (Array i) where
  traverse f values = listArray (bounds values) <$> traverse f (elems values)
