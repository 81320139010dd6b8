-- Arithmetic, bits, conversions and errors of each fixed-size integer, at its edges and on seeded values.
import Check
import Data.Bits
import Data.Int
import Data.Ix
import Data.Word

values :: [Integer]
values = [0, 1, -1, 2, 7, -7] ++ [2 ^ n + d | n <- [7, 15, 31, 63], d <- [-1, 0]] ++ map ((^ 3) . toInteger) (take 6 (randoms 1 9999999))

bits :: (Integral a, Bits a, Show a) => String -> [a] -> IO ()
bits name xs = do
  digest (name ++ " logic") [[x .&. y, x .|. y, xor x y, complement x, zeroBits] | x <- xs, y <- xs]
  digest (name ++ " shifts") [[f x n | f <- [shiftL, shiftR, setBit, clearBit, complementBit]] | x <- xs, n <- counts]
  digest (name ++ " turns") [[f x n | f <- [shift, rotate]] | x <- xs, n <- counts ++ map negate counts]
  digest (name ++ " tests") [(popCount x, filter (testBit x) counts, isSigned x, bitSizeMaybe x, unsafeShiftR x 3) | x <- xs]
  where
    counts = [0, 1, 7, 8, 15, 31, 32, 63, 64, 100]
{-# NOINLINE bits #-}

exercise :: (Integral a, Bounded a, FiniteBits a, Ix a, Show a, Read a) => String -> a -> IO ()
exercise name zero = do
  bits name xs
  digest (name ++ " ring") [([x + y, x - y, x * y, negate x, abs x, signum x], compare x y, x < y) | x <- xs, y <- xs]
  digest (name ++ " division") [(quotRem x y, divMod x y, mod x y, rem x y) | x <- xs, y <- xs, y /= 0, toInteger y /= -1]
  digest (name ++ " zeros") [(countLeadingZeros x, countTrailingZeros x, finiteBitSize x) | x <- xs]
  digest (name ++ " ranges") [(take 3 [x ..], take 3 [x, y ..], take 3 [x .. y], inRange (x, y) 7) | x <- xs, y <- xs]
  digest (name ++ " conversions") [(fromIntegral x :: Int16, fromIntegral x :: Word64, toIntegralSized x :: Maybe Word8) | x <- xs]
  digest (name ++ " text") [(Just x, read (show x) == x, toRational x) | x <- xs]
  mapM_ attempt [succ maxBound, pred minBound, toEnum (-1), toEnum 70000, minBound `div` negate 1, 1 `mod` zero, shiftL 1 (-1), read "300"]
  attempt (fromEnum (maxBound + zero), index (3, 9) (zero + 5))
  where
    xs = map ((+ zero) . fromInteger) values
{-# NOINLINE exercise #-}

main :: IO ()
main = do
  exercise "Int8" (0 :: Int8)
  exercise "Int32" (0 :: Int32)
  exercise "Int64" (0 :: Int64)
  exercise "Word16" (0 :: Word16)
  exercise "Word64" (0 :: Word64)
  bits "Int" (map fromInteger values :: [Int])
  bits "Word" (map fromInteger values :: [Word])
  bits "Integer" (values ++ map negate values)
  print (minBound :: Int16, maxBound :: Word8, maxBound :: Word32, fromIntegral (3 * 2 ^ 62 :: Word64) :: Double)
  print (byteSwap16 0x1234, byteSwap32 0x12345678, byteSwap64 0x81, bitReverse8 3, bitReverse32 6, bitReverse64 1)
  print [(x .&. y, xor x y, shiftL x 0, shiftR x 1, popCount x, countLeadingZeros x) | x <- [False, True], y <- [True]]
