-- Boxed and unboxed arrays, immutable and mutable: their functions, instances, laziness and errors.
{-# LANGUAGE FlexibleContexts #-}
import Check
import Control.Monad
import Control.Monad.ST
import qualified Data.Array as A
import Data.Array.Base (numElements, unsafeAt, unsafeRead, unsafeWrite)
import Data.Array.IO
import Data.Array.ST
import Data.Array.Unboxed
import Data.Array.Unsafe
import Data.Int
import Data.Word
import System.IO

packed :: (IArray UArray e, Show e) => [e] -> IO ()
packed xs = print (a // [(2, head xs)], a ! 1, elems (accumArray (\_ x -> x) (last xs) (0, 2) [(1, head xs)] `asTypeOf` a))
  where
    a = unboxed (listArray (1, length xs + 1) xs)

unboxed :: UArray Int e -> UArray Int e
unboxed = id

main :: IO ()
main = do
  packed [True, False, True]
  packed "a\1114111"
  packed [1.5, -0.1 :: Double]
  packed [1.5, -0.1 :: Float]
  packed [minBound, -1 :: Int8]
  packed [minBound, -1 :: Int16]
  packed [minBound, -1 :: Int32]
  packed [minBound, -1 :: Int]
  packed [maxBound :: Word8]
  packed [maxBound :: Word32]
  packed [maxBound :: Word64]
  digest "bits" [accumArray (/=) start (-3, n) [(i - 3, True) | i <- take 99 (randoms n (n + 4))] :: UArray Int Bool | n <- [59 .. 130], start <- [False, True]]
  let grid = A.listArray ((0, 'a'), (1, 'c')) [1 ..] :: Array (Int, Char) Int
      empty = A.listArray (1, 0) [] :: Array Int Int
      table = A.array (0, 50) [(i, if i < 2 then 1 else table A.! (i - 1) + table A.! (i - 2)) | i <- [0 .. 50]] :: Array Int Integer
  print (Just grid, fmap negate grid, traverse (\x -> ([x], x)) grid, foldr (-) 0 grid, foldl (-) 0 grid, length grid)
  print (A.ixmap (0, 1) (\i -> (i, 'b')) grid, A.accum (-) grid [((1, 'a'), 1), ((1, 'a'), 2)], A.indices grid, table A.! 50)
  print (read (show grid) == grid, empty == A.listArray (5, 2) [], compare grid (amap (+ 1) grid), showsPrec 10 empty "")
  print (A.array (1, 1) [(1, 'a'), (1, 'b')], unsafeAt grid 4, numElements grid)
  mapM_ attempt [grid A.! (2, 'a'), A.listArray (1, 3) [1] A.! (2 :: Integer), foldr1 (+) empty, maximum empty]
  mapM_ attempt [A.listArray (0, maxBound :: Int) [] A.! 0, runSTArray (newArray_ (0, 1)) ! (0 :: Int), A.listArray ('a', 'c') [1 :: Int ..] ! 'z']
  mapM_ (attempt . (unboxed (listArray (-1, 1) [7 :: Int ..]) !)) [minBound, -2, -1, 1, 2, maxBound]
  let u = error "evaluated" :: Int
  laziness "boxed" [A.listArray (0, 0) [u], A.listArray (0, 0) (1 : error "tail"), A.array (0, 0) [(u, 1)], A.accumArray (+) u (0, 0) [], A.accumArray (+) 0 (0, 0) [(0, u)], u <$ A.listArray (0, 0) []]
  laziness "unboxed" [unboxed (listArray (0, 0) [u]), listArray (0, 0) [1, u]]
  a <- newListArray (1, 4) [10, 20 ..] :: IO (IOUArray Int Int)
  before <- freeze a :: IO (UArray Int Int)
  writeArray a 4 45
  unsafeRead a 0 >>= unsafeWrite a 1
  boxed <- freeze a :: IO (Array Int Int)
  b <- thaw boxed :: IO (IOArray Int Int)
  writeArray b 1 0
  print (before, boxed, a == a)
  mapArray show b >>= getAssocs >>= print
  mapIndices (0, 1) (4 -) a >>= getElems >>= print
  (unsafeFreeze b :: IO (UArray Int Int)) >>= print
  print (runSTUArray (do c <- thaw before; forM_ [2 .. 4] (\i -> readArray c (i - 1) >>= writeArray c i . (+ i)); return c))
  print (runST (doubleCell 1.5 >>= castSTUArray >>= (`readArray` 0)) :: Word64)
  bytes <- newArray (1, 9) 0
  count <- hGetArray stdin bytes 9
  getElems bytes >>= print . take count
  hPutArray stdout bytes count

doubleCell :: Double -> ST s (STUArray s Int Double)
doubleCell = newArray (0, 0)
