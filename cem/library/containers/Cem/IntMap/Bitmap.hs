-- | The representation of an IntSet: an IntMap from the number of a block of 64 Ints to the bitmap of its members.
module Cem.IntMap.Bitmap where

import Cem.IntMap.Tree
import Cem.Prim (primIntHighestBit, primIntLowestBit)
import Data.Bits

-- | Every bitmap is evaluated, and none is 0.
newtype IntSet = IntSet (IntMap Bitmap)
  deriving (Eq)

type Bitmap = Int

blockOf :: Key -> Key
blockOf key = unsafeShiftR key 6

bitOf :: Key -> Bitmap
bitOf key = unsafeShiftL 1 (key .&. 63)

-- | The bits of the keys that come before, or after, a key in its block.
bitsBelow, bitsAbove :: Key -> Bitmap
bitsBelow key = bitOf key - 1
bitsAbove key = negate (bitOf key) - bitOf key

-- | The least and the greatest member of a block.
lowest, highest :: Key -> Bitmap -> Key
lowest block bits = block * 64 + primIntLowestBit bits
highest block bits = block * 64 + primIntHighestBit bits

withoutLowest, withoutHighest :: Bitmap -> Bitmap
withoutLowest bits = bits .&. (bits - 1)
withoutHighest bits = bits `xor` bitOf (primIntHighestBit bits)

nonZero :: Bitmap -> Maybe Bitmap
nonZero bits = if bits == 0 then Nothing else Just bits
{-# INLINE nonZero #-}

blockLeaf :: Key -> Bitmap -> IntMap Bitmap
blockLeaf block = leafMaybe block . nonZero
{-# INLINE blockLeaf #-}

-- | Lazy folds over the members of a block, with the least or the greatest outermost.
ascending, descending :: (Key -> b -> b) -> Key -> Bitmap -> b -> b
ascending f !block start end = go start
  where
    go bits = if bits == 0 then end else let !key = lowest block bits in f key (go (withoutLowest bits))
{-# INLINE ascending #-}
descending f !block start end = go start
  where
    go bits = if bits == 0 then end else let !key = highest block bits in f key (go (withoutHighest bits))
{-# INLINE descending #-}

-- | Strict folds over the members of a block, from the least or from the greatest.
upwards, downwards :: (b -> Key -> b) -> b -> Key -> Bitmap -> b
upwards f start !block = go start
  where
    go !total bits = if bits == 0 then total else go (f total $! lowest block bits) (withoutLowest bits)
{-# INLINE upwards #-}
downwards f start !block = go start
  where
    go !total bits = if bits == 0 then total else go (f total $! highest block bits) (withoutHighest bits)
{-# INLINE downwards #-}
