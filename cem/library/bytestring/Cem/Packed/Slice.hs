{-# LANGUAGE TypeFamilies #-}

-- | The representation of ByteString and Text: a run of units of one size, in a byte object that others may share.
module Cem.Packed.Slice where

import Cem.Base
import qualified Cem.IsList as Exts
import Data.String
import Data.Word (Word8)

-- | The object, where the run starts, and its length. Both count units.
data Slice = Slice !Bytes !Int !Int

-- | A unit is a byte.
newtype ByteString = ByteString Slice

-- | A unit is a code point, in four bytes.
newtype Text = Text Slice

class Packed t where
  sliceOf :: t -> Slice
  fromSlice :: Slice -> t

  -- | These never evaluate their first argument.
  unitBytes :: t -> Int
  readUnit :: t -> Bytes -> Int -> IO Int
  writeUnit :: t -> Bytes -> Int -> Int -> IO ()
  emptyError :: t -> String -> a

instance Packed ByteString where
  sliceOf (ByteString slice) = slice
  fromSlice = ByteString
  unitBytes _ = 1
  readUnit _ = primReadWord8
  writeUnit _ = primWriteWord8
  emptyError _ name = error ("Data.ByteString." ++ name ++ ": empty ByteString")

instance Packed Text where
  sliceOf (Text slice) = slice
  fromSlice = Text
  unitBytes _ = 4
  readUnit _ = primReadWord32
  -- A surrogate becomes the replacement character.
  writeUnit _ bytes at code = primWriteWord32 bytes at (if primWordLess (code - 0xD800) 0x800 then 0xFFFD else code)
  emptyError _ name = error ("Data.Text." ++ name ++ ": empty input")

-- | What a unit can be seen as. A Char that is written to a byte loses its upper bits.
class Unit e where
  toCode :: e -> Int
  fromCode :: Int -> e

instance Unit Int where toCode = id; fromCode = id
instance Unit Char where toCode = ord; fromCode = unsafeChr
instance Unit Word8 where toCode = fromIntegral; fromCode = fromIntegral

-- Reading. Nothing here checks a position.

size :: Packed t => t -> Int
size string = case sliceOf string of Slice _ _ count -> count

{-# INLINE unitAt #-}
unitAt :: (Packed t, Unit e) => t -> Int -> e
unitAt string position = case sliceOf string of
  Slice bytes start _ -> fromCode (primRun (readUnit string bytes (start + position)))

{-# INLINE codeAt #-}
codeAt :: Packed t => t -> Int -> Int
codeAt = unitAt

-- | From one position to just before another.
{-# INLINE part #-}
part :: Packed t => Int -> Int -> t -> t
part from to string = case sliceOf string of Slice bytes start _ -> fromSlice (Slice bytes (start + from) (to - from))

{-# INLINE foldUnits #-}
foldUnits :: (Packed t, Unit e) => (e -> r -> r) -> r -> t -> r
foldUnits step end !string = go 0
  where
    go position = if position < size string then (step $! unitAt string position) (go (position + 1)) else end

{-# INLINE unpack #-}
unpack :: (Packed t, Unit e) => t -> [e]
unpack string = build (\cons nil -> foldUnits cons nil string)

codes :: Packed t => t -> [Int]
codes = unpack

-- | How many units at the start of two strings are the same.
sharedLength :: Packed t => t -> t -> Int
sharedLength !a !b = until (\at -> at == size a || at == size b || codeAt a at /= codeAt b at) (+ 1) 0

-- Writing

foreign import ccall unsafe "text_move" move :: Bytes -> Int -> Bytes -> Int -> Double -> IO ()

moveBytes :: Bytes -> Int -> Bytes -> Int -> Int -> IO ()
moveBytes to at from start count = move to at from start (primIntToDouble count)

-- | All of a byte object.
whole :: Bytes -> ByteString
whole bytes = ByteString (Slice bytes 0 (primObjectLength bytes))

-- | The first so many units of an object that will not be written again.
seal :: Packed t => Bytes -> Int -> IO t
seal bytes count = primFreezeObject bytes >>= \frozen -> return $! fromSlice (Slice frozen 0 count)

{-# INLINE generate #-}
generate :: forall t e. (Packed t, Unit e) => Int -> (Int -> e) -> t
generate count unit = primRun $ do
  bytes <- primNewBytes (scaled count (unitBytes (undefined :: t)))
  mapM_ (\at -> writeUnit (undefined :: t) bytes at (toCode (unit at))) [0 .. count - 1]
  seal bytes count

-- | A product of sizes. If it wrapped round, too little would be allocated for what is then written.
scaled :: Int -> Int -> Int
scaled count each = if primMultiplyOverflows count each then error "a packed string's size overflows" else count * each
{-# INLINE scaled #-}

-- | The size is known to fit before any copy is listed.
repeated :: forall t. Packed t => Int -> t -> t
repeated times string
  | times <= 0 || size string == 0 = packCodes []
  | otherwise = scaled times (size string * unitBytes (undefined :: t)) `seq` joined (replicate times string)

-- | The object doubles when it is full, so the list is walked once and not kept.
pack :: forall t e. (Packed t, Unit e) => [e] -> t
pack units = primRun (primNewBytes (8 * width) >>= \bytes -> go bytes 0 units)
  where
    width = unitBytes (undefined :: t)
    write = writeUnit (undefined :: t)
    go !bytes !count [] = seal bytes count
    go bytes count list@(unit : rest)
      | used < primObjectLength bytes = write bytes count (toCode unit) >> go bytes (count + 1) rest
      | otherwise = primNewBytes (2 * used) >>= \larger -> moveBytes larger 0 bytes 0 used >> go larger count list
      where
        used = count * width

packCodes :: Packed t => [Int] -> t
packCodes = pack

-- | One after another, in a new object.
joined :: forall t. Packed t => [t] -> t
joined strings = primRun $ do
  bytes <- primNewBytes (width * sum (map size strings))
  let go !at [] = seal bytes at
      go at (Slice from start count : rest) =
        moveBytes bytes (width * at) from (width * start) (width * count) >> go (at + count) rest
  go 0 (map sliceOf strings)
  where
    width = unitBytes (undefined :: t)

append :: Packed t => t -> t -> t
append a b
  | size a == 0 = b
  | size b == 0 = a
  | otherwise = joined [a, b]

-- Instances

equal :: Packed t => t -> t -> Bool
equal a b = size a == size b && sharedLength a b == size a

order :: Packed t => t -> t -> Ordering
order a b = if at < size a && at < size b then compare (codeAt a at) (codeAt b at) else compare (size a) (size b)
  where
    at = sharedLength a b

readsPacked :: IsString t => Int -> ReadS t
readsPacked outer text = [(fromString string, rest) | (string, rest) <- readsPrec outer text]

instance Eq ByteString where (==) = equal
instance Ord ByteString where compare = order
instance Show ByteString where showsPrec _ = shows . map unsafeChr . codes
instance Read ByteString where readsPrec = readsPacked
instance IsString ByteString where fromString = pack
instance Exts.IsList ByteString where type Item ByteString = Word8; fromList = pack; toList = unpack
instance Semigroup ByteString where (<>) = append
instance Monoid ByteString where mempty = packCodes []; mconcat = joined

instance Eq Text where (==) = equal
instance Ord Text where compare = order
instance Show Text where showsPrec _ = shows . map unsafeChr . codes
instance Read Text where readsPrec = readsPacked
instance IsString Text where fromString = pack
instance Exts.IsList Text where type Item Text = Char; fromList = pack; toList = unpack
instance Semigroup Text where (<>) = append
instance Monoid Text where mempty = packCodes []; mconcat = joined
