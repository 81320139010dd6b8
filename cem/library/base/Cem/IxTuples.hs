-- | Ix for tuples of 3 to 15 components. Each is indexed as the pair of its front and its last component.
module Cem.IxTuples () where

import Cem.Ix

{-# INLINE nested #-}
nested :: (a -> b) -> ((b, b) -> b -> result) -> (a, a) -> a -> result
nested split method (low, high) i = case (split low, split high, split i) of
  (!low', !high', !i') -> method (low', high') i'

split3 :: (a, b, c) -> ((a, b), c)
split3 (a, b, c) = ((a, b), c)

instance (Ix a, Ix b, Ix c) => Ix (a, b, c) where
  range (low, high) = [(a, b, c) | ((a, b), c) <- range (split3 low, split3 high)]
  {-# INLINE unsafeIndex #-}
  unsafeIndex = nested split3 unsafeIndex
  {-# INLINE inRange #-}
  inRange = nested split3 inRange

split4 :: (a, b, c, d) -> ((a, b, c), d)
split4 (a, b, c, d) = ((a, b, c), d)

instance (Ix a, Ix b, Ix c, Ix d) => Ix (a, b, c, d) where
  range (low, high) = [(a, b, c, d) | ((a, b, c), d) <- range (split4 low, split4 high)]
  {-# INLINE unsafeIndex #-}
  unsafeIndex = nested split4 unsafeIndex
  {-# INLINE inRange #-}
  inRange = nested split4 inRange

split5 :: (a, b, c, d, e) -> ((a, b, c, d), e)
split5 (a, b, c, d, e) = ((a, b, c, d), e)

instance (Ix a, Ix b, Ix c, Ix d, Ix e) => Ix (a, b, c, d, e) where
  range (low, high) = [(a, b, c, d, e) | ((a, b, c, d), e) <- range (split5 low, split5 high)]
  {-# INLINE unsafeIndex #-}
  unsafeIndex = nested split5 unsafeIndex
  {-# INLINE inRange #-}
  inRange = nested split5 inRange

split6 :: (a, b, c, d, e, f) -> ((a, b, c, d, e), f)
split6 (a, b, c, d, e, f) = ((a, b, c, d, e), f)

instance (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f) => Ix (a, b, c, d, e, f) where
  range (low, high) = [(a, b, c, d, e, f) | ((a, b, c, d, e), f) <- range (split6 low, split6 high)]
  unsafeIndex = nested split6 unsafeIndex
  inRange = nested split6 inRange

split7 :: (a, b, c, d, e, f, g) -> ((a, b, c, d, e, f), g)
split7 (a, b, c, d, e, f, g) = ((a, b, c, d, e, f), g)

instance (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f, Ix g) => Ix (a, b, c, d, e, f, g) where
  range (low, high) = [(a, b, c, d, e, f, g) | ((a, b, c, d, e, f), g) <- range (split7 low, split7 high)]
  unsafeIndex = nested split7 unsafeIndex
  inRange = nested split7 inRange

split8 :: (a, b, c, d, e, f, g, h) -> ((a, b, c, d, e, f, g), h)
split8 (a, b, c, d, e, f, g, h) = ((a, b, c, d, e, f, g), h)

instance (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f, Ix g, Ix h) => Ix (a, b, c, d, e, f, g, h) where
  range (low, high) = [(a, b, c, d, e, f, g, h) | ((a, b, c, d, e, f, g), h) <- range (split8 low, split8 high)]
  unsafeIndex = nested split8 unsafeIndex
  inRange = nested split8 inRange

split9 :: (a, b, c, d, e, f, g, h, i) -> ((a, b, c, d, e, f, g, h), i)
split9 (a, b, c, d, e, f, g, h, i) = ((a, b, c, d, e, f, g, h), i)

instance (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f, Ix g, Ix h, Ix i) => Ix (a, b, c, d, e, f, g, h, i) where
  range (low, high) = [(a, b, c, d, e, f, g, h, i) | ((a, b, c, d, e, f, g, h), i) <- range (split9 low, split9 high)]
  unsafeIndex = nested split9 unsafeIndex
  inRange = nested split9 inRange

split10 :: (a, b, c, d, e, f, g, h, i, j) -> ((a, b, c, d, e, f, g, h, i), j)
split10 (a, b, c, d, e, f, g, h, i, j) = ((a, b, c, d, e, f, g, h, i), j)

instance (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f, Ix g, Ix h, Ix i, Ix j) => Ix (a, b, c, d, e, f, g, h, i, j) where
  range (low, high) =
    [ (a, b, c, d, e, f, g, h, i, j)
      | ((a, b, c, d, e, f, g, h, i), j) <- range (split10 low, split10 high)
    ]
  unsafeIndex = nested split10 unsafeIndex
  inRange = nested split10 inRange

split11 :: (a, b, c, d, e, f, g, h, i, j, k) -> ((a, b, c, d, e, f, g, h, i, j), k)
split11 (a, b, c, d, e, f, g, h, i, j, k) = ((a, b, c, d, e, f, g, h, i, j), k)

instance
  (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f, Ix g, Ix h, Ix i, Ix j, Ix k) =>
  Ix (a, b, c, d, e, f, g, h, i, j, k) where
  range (low, high) =
    [ (a, b, c, d, e, f, g, h, i, j, k)
      | ((a, b, c, d, e, f, g, h, i, j), k) <- range (split11 low, split11 high)
    ]
  unsafeIndex = nested split11 unsafeIndex
  inRange = nested split11 inRange

split12 :: (a, b, c, d, e, f, g, h, i, j, k, l) -> ((a, b, c, d, e, f, g, h, i, j, k), l)
split12 (a, b, c, d, e, f, g, h, i, j, k, l) = ((a, b, c, d, e, f, g, h, i, j, k), l)

instance
  (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f, Ix g, Ix h, Ix i, Ix j, Ix k, Ix l) =>
  Ix (a, b, c, d, e, f, g, h, i, j, k, l) where
  range (low, high) =
    [ (a, b, c, d, e, f, g, h, i, j, k, l)
      | ((a, b, c, d, e, f, g, h, i, j, k), l) <- range (split12 low, split12 high)
    ]
  unsafeIndex = nested split12 unsafeIndex
  inRange = nested split12 inRange

split13 :: (a, b, c, d, e, f, g, h, i, j, k, l, m) -> ((a, b, c, d, e, f, g, h, i, j, k, l), m)
split13 (a, b, c, d, e, f, g, h, i, j, k, l, m) = ((a, b, c, d, e, f, g, h, i, j, k, l), m)

instance
  (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f, Ix g, Ix h, Ix i, Ix j, Ix k, Ix l, Ix m) =>
  Ix (a, b, c, d, e, f, g, h, i, j, k, l, m) where
  range (low, high) =
    [ (a, b, c, d, e, f, g, h, i, j, k, l, m)
      | ((a, b, c, d, e, f, g, h, i, j, k, l), m) <- range (split13 low, split13 high)
    ]
  unsafeIndex = nested split13 unsafeIndex
  inRange = nested split13 inRange

split14 :: (a, b, c, d, e, f, g, h, i, j, k, l, m, n) -> ((a, b, c, d, e, f, g, h, i, j, k, l, m), n)
split14 (a, b, c, d, e, f, g, h, i, j, k, l, m, n) = ((a, b, c, d, e, f, g, h, i, j, k, l, m), n)

instance
  (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f, Ix g, Ix h, Ix i, Ix j, Ix k, Ix l, Ix m, Ix n) =>
  Ix (a, b, c, d, e, f, g, h, i, j, k, l, m, n) where
  range (low, high) =
    [ (a, b, c, d, e, f, g, h, i, j, k, l, m, n)
      | ((a, b, c, d, e, f, g, h, i, j, k, l, m), n) <- range (split14 low, split14 high)
    ]
  unsafeIndex = nested split14 unsafeIndex
  inRange = nested split14 inRange

split15 :: (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o) -> ((a, b, c, d, e, f, g, h, i, j, k, l, m, n), o)
split15 (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o) = ((a, b, c, d, e, f, g, h, i, j, k, l, m, n), o)

instance
  (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f, Ix g, Ix h, Ix i, Ix j, Ix k, Ix l, Ix m, Ix n, Ix o) =>
  Ix (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o) where
  range (low, high) =
    [ (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o)
      | ((a, b, c, d, e, f, g, h, i, j, k, l, m, n), o) <- range (split15 low, split15 high)
    ]
  unsafeIndex = nested split15 unsafeIndex
  inRange = nested split15 inRange
