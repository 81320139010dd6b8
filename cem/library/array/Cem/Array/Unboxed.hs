-- | Arrays whose elements are evaluated and packed into bytes.
module Cem.Array.Unboxed () where

import Cem.Array.Immutable
import Cem.Ix
import Cem.Prim
import Control.Monad (when, (<$!>))
import Data.Bits
import Data.Int
import Data.Word

instance (Ix i, Eq e, IArray UArray e) => Eq (UArray i e) where
  (==) = equalArrays

instance (Ix i, Ord e, IArray UArray e) => Ord (UArray i e) where
  compare a b = compare (assocs a) (assocs b)

instance (Ix i, Show i, Show e, IArray UArray e) => Show (UArray i e) where
  showsPrec = showsIArray

instance (Ix i, Read i, Read e, IArray UArray e) => Read (UArray i e) where
  readsPrec = readsIArray

-- | For elements of the given number of bits.
allocatePacked :: (IArray UArray e, Ix i) => Int -> (i, i) -> Either String e -> IO (UArray i e)
allocatePacked bits extent@(low, high) initial = do
  let !count = safeRangeSize extent
  values <- UArray low high count <$!> primNewBytes (byteCount bits count)
  values <$ mapM_ (\x -> forOffsets count (\offset -> writeElement values offset x)) initial

-- | Rounded up to whole words.
byteCount :: Int -> Int -> Int
byteCount bits count
  | count <= (maxBound - 63) `quot` bits = (count * bits + 63) `quot` 64 * 8
  | otherwise = errorWithoutStackTrace ("Data.Array.Base.safe_scale: Overflow; scale: " ++ sizes)
  where
    sizes = show (bits `quot` 8) ++ ", n: " ++ show count

bytesOf :: UArray i e -> Bytes
bytesOf (UArray _ _ _ bytes) = bytes

-- | One bit each, so that a sieve stays in the cache.
instance IArray UArray Bool where
  allocate extent initial = do
    values@(UArray _ _ count bytes) <- allocatePacked 1 extent (Left "")
    when (or initial) (forOffsets (wordOf (count + 63)) (\word -> primWriteWord64 bytes word (-1)))
    return values
  readElement values offset = (\word -> word .&. bitIn offset /= 0) <$!> primReadWord64 (bytesOf values) (wordOf offset)
  {-# INLINE readElement #-}
  writeElement (UArray _ _ _ bytes) offset set = do
    word <- primReadWord64 bytes (wordOf offset)
    primWriteWord64 bytes (wordOf offset) (if set then word .|. bitIn offset else word .&. complement (bitIn offset))
  {-# INLINE writeElement #-}

wordOf, bitIn :: Int -> Int
wordOf offset = unsafeShiftR offset 6
bitIn offset = unsafeShiftL 1 (offset .&. 63)

-- | Access that converts each element from, or to, the type that the primitive knows.
reading :: (Bytes -> Int -> IO raw) -> (raw -> e) -> UArray i e -> Int -> IO e
reading primitive convert values offset = convert <$!> primitive (bytesOf values) offset
{-# INLINE reading #-}

writing :: (Bytes -> Int -> raw -> IO ()) -> (e -> raw) -> UArray i e -> Int -> e -> IO ()
writing primitive convert values offset x = primitive (bytesOf values) offset (convert x)
{-# INLINE writing #-}

instance IArray UArray Double where
  allocate = allocatePacked 64
  readElement = reading primReadDouble id
  writeElement = writing primWriteDouble id

instance IArray UArray Float where
  allocate = allocatePacked 32
  readElement = reading primReadFloat primCoerce
  writeElement = writing primWriteFloat primCoerce

instance IArray UArray Char where
  allocate = allocatePacked 32
  readElement = reading primReadWord32 primCoerce
  writeElement = writing primWriteWord32 primCoerce

instance IArray UArray Int where
  allocate = allocatePacked 64
  readElement = reading primReadWord64 fromIntegral
  writeElement = writing primWriteWord64 fromIntegral

instance IArray UArray Int8 where
  allocate = allocatePacked 8
  readElement = reading primReadWord8 fromIntegral
  writeElement = writing primWriteWord8 fromIntegral

instance IArray UArray Int16 where
  allocate = allocatePacked 16
  readElement = reading primReadWord16 fromIntegral
  writeElement = writing primWriteWord16 fromIntegral

instance IArray UArray Int32 where
  allocate = allocatePacked 32
  readElement = reading primReadWord32 fromIntegral
  writeElement = writing primWriteWord32 fromIntegral

instance IArray UArray Int64 where
  allocate = allocatePacked 64
  readElement = reading primReadWord64 fromIntegral
  writeElement = writing primWriteWord64 fromIntegral

instance IArray UArray Word where
  allocate = allocatePacked 64
  readElement = reading primReadWord64 fromIntegral
  writeElement = writing primWriteWord64 fromIntegral

instance IArray UArray Word8 where
  allocate = allocatePacked 8
  readElement = reading primReadWord8 fromIntegral
  writeElement = writing primWriteWord8 fromIntegral

instance IArray UArray Word16 where
  allocate = allocatePacked 16
  readElement = reading primReadWord16 fromIntegral
  writeElement = writing primWriteWord16 fromIntegral

instance IArray UArray Word32 where
  allocate = allocatePacked 32
  readElement = reading primReadWord32 fromIntegral
  writeElement = writing primWriteWord32 fromIntegral

instance IArray UArray Word64 where
  allocate = allocatePacked 64
  readElement = reading primReadWord64 fromIntegral
  writeElement = writing primWriteWord64 fromIntegral
