-- | Arrays whose elements are evaluated and packed into bytes.
module Cem.Array.Unboxed (sealBytes) where

import Cem.Array.Immutable
import Cem.Ix
import Cem.Prim
import Control.Monad ((<$!>))
import Data.Bits
import Data.Int
import Data.Word

class Unboxed e where
  -- | The width of the elements of an array, which is not evaluated.
  elementBits :: UArray i e -> Int

  peek :: Bytes -> Int -> IO e
  poke :: Bytes -> Int -> e -> IO ()
  fill :: Bytes -> Int -> e -> IO ()
  fill bytes count x = forOffsets count (\offset -> poke bytes offset x)

instance Unboxed e => IArray UArray e where
  bounds (UArray low high _ _) = (low, high)
  numElements (UArray _ _ count _) = count
  allocate extent@(low, high) initial = do
    let !count = safeRangeSize extent
    bytes <- primNewBytes (byteCount (elementBits (undefined :: UArray () e)) count)
    mapM_ (fill bytes count) initial
    return $! UArray low high count bytes
  readElement (UArray _ _ _ bytes) = peek bytes
  {-# INLINE readElement #-}
  writeElement (UArray _ _ _ bytes) = poke bytes
  {-# INLINE writeElement #-}
  seal = sealBytes
  toStorage = Packed
  fromStorage (Packed packed) = Just packed
  fromStorage _ = Nothing

sealBytes :: UArray i e -> IO (UArray i e)
sealBytes (UArray low high count bytes) = UArray low high count <$!> primFreezeObject bytes

-- | Rounded up to whole words.
byteCount :: Int -> Int -> Int
byteCount bits count
  | count <= (maxBound - 63) `quot` bits = (count * bits + 63) `quot` 64 * 8
  | otherwise = errorWithoutStackTrace ("Data.Array.Base.safe_scale: Overflow; scale: " ++ sizes)
  where
    sizes = show (bits `quot` 8) ++ ", n: " ++ show count

instance (Ix i, Eq e, IArray UArray e) => Eq (UArray i e) where
  (==) = equalArrays

instance (Ix i, Ord e, IArray UArray e) => Ord (UArray i e) where
  compare a b = compare (assocs a) (assocs b)

instance (Ix i, Show i, Show e, IArray UArray e) => Show (UArray i e) where
  showsPrec = showsIArray

instance (Ix i, Read i, Read e, IArray UArray e) => Read (UArray i e) where
  readsPrec = readsIArray

-- | One bit each, so that a sieve stays in the cache.
instance Unboxed Bool where
  elementBits _ = 1
  peek bytes offset = (\word -> word .&. bitIn offset /= 0) <$!> primReadWord64 bytes (wordOf offset)
  {-# INLINE peek #-}
  poke bytes offset set = do
    word <- primReadWord64 bytes (wordOf offset)
    primWriteWord64 bytes (wordOf offset) (if set then word .|. bitIn offset else word .&. complement (bitIn offset))
  {-# INLINE poke #-}
  fill bytes count set = fill bytes (wordOf (count + 63)) (negate (fromEnum set))

wordOf, bitIn :: Int -> Int
wordOf offset = unsafeShiftR offset 6
bitIn offset = unsafeShiftL 1 (offset .&. 63)

instance Unboxed Double where
  elementBits _ = 64
  peek = primReadDouble
  poke = primWriteDouble

instance Unboxed Float where
  elementBits _ = 32
  peek = primCoerce primReadFloat
  poke = primCoerce primWriteFloat

instance Unboxed Char where
  elementBits _ = 32
  peek = primCoerce primReadWord32
  poke = primCoerce primWriteWord32

-- | A read gives zeros above the bits that it reads, and the conversion restores a sign.
peekWith :: Num e => (Bytes -> Int -> IO Int) -> Bytes -> Int -> IO e
peekWith readBits bytes offset = fromIntegral <$!> readBits bytes offset
{-# INLINE peekWith #-}

pokeWith :: Integral e => (Bytes -> Int -> Int -> IO ()) -> Bytes -> Int -> e -> IO ()
pokeWith writeBits bytes offset x = writeBits bytes offset (fromIntegral x)
{-# INLINE pokeWith #-}

instance Unboxed Int where elementBits _ = 64; peek = primReadWord64; poke = primWriteWord64
instance Unboxed Word where elementBits _ = 64; peek = peekWith primReadWord64; poke = pokeWith primWriteWord64
instance Unboxed Int8 where elementBits _ = 8; peek = peekWith primReadWord8; poke = pokeWith primWriteWord8
instance Unboxed Int16 where elementBits _ = 16; peek = peekWith primReadWord16; poke = pokeWith primWriteWord16
instance Unboxed Int32 where elementBits _ = 32; peek = peekWith primReadWord32; poke = pokeWith primWriteWord32
instance Unboxed Int64 where elementBits _ = 64; peek = peekWith primReadWord64; poke = pokeWith primWriteWord64
instance Unboxed Word8 where elementBits _ = 8; peek = peekWith primReadWord8; poke = pokeWith primWriteWord8
instance Unboxed Word16 where elementBits _ = 16; peek = peekWith primReadWord16; poke = pokeWith primWriteWord16
instance Unboxed Word32 where elementBits _ = 32; peek = peekWith primReadWord32; poke = pokeWith primWriteWord32
instance Unboxed Word64 where elementBits _ = 64; peek = peekWith primReadWord64; poke = pokeWith primWriteWord64
