-- | Hashes of 128 bits, by MD5 (RFC 1321). They tell things apart, and are no defence against forgery.
module GHC.Fingerprint (Fingerprint (..), fingerprint0, fingerprintString, fingerprintFingerprints, getFileHash) where

import Data.Bits
import Data.Word
import Numeric (showHex)
import System.IO

data Fingerprint = Fingerprint !Word64 !Word64
  deriving (Eq, Ord)

instance Show Fingerprint where
  show (Fingerprint high low) = concatMap (padded . (`showHex` "")) [high, low]
    where
      padded digits = replicate (16 - length digits) '0' ++ digits

fingerprint0 :: Fingerprint
fingerprint0 = Fingerprint 0 0

-- | Each character counts as four bytes.
fingerprintString :: String -> Fingerprint
fingerprintString = digest . concatMap (reverse . lowBytes 4 . fromEnum)

fingerprintFingerprints :: [Fingerprint] -> Fingerprint
fingerprintFingerprints parts = digest (concat [reverse (lowBytes 8 half) | Fingerprint a b <- parts, half <- [a, b]])

getFileHash :: FilePath -> IO Fingerprint
getFileHash path = withBinaryFile path ReadMode $ \handle -> do
  contents <- hGetContents handle
  pure $! digest (map (fromIntegral . fromEnum) contents)

-- | The least significant comes first.
lowBytes :: Integral a => Int -> a -> [Word8]
lowBytes count n = [fromIntegral (shiftR (fromIntegral n :: Word64) (8 * i)) | i <- [0 .. count - 1]]

fromBytes :: Num a => [Word8] -> a
fromBytes = foldr (\byte higher -> higher * 256 + fromIntegral byte) 0

data State = State !Word32 !Word32 !Word32 !Word32

digest :: [Word8] -> Fingerprint
digest = finish . absorb (State 0x67452301 0xefcdab89 0x98badcfe 0x10325476) . withPadding 0
  where
    absorb !state [] = state
    absorb state bytes = absorb (mix state (take 64 bytes)) (drop 64 bytes)
    finish (State a b c d) = Fingerprint (half a b) (half c d)
    half first second = fromBytes (reverse (lowBytes 4 first ++ lowBytes 4 second))

-- | It ends with the count of bits, and fills its last block of 64 bytes.
withPadding :: Int -> [Word8] -> [Word8]
withPadding !count (byte : rest) = byte : withPadding (count + 1) rest
withPadding count [] = 0x80 : replicate ((55 - count) `mod` 64) 0 ++ lowBytes 8 (8 * count)

mix :: State -> [Word8] -> State
mix start block = add start (foldl' step start (zip [0 ..] sines))
  where
    add (State a b c d) (State e f g h) = State (a + e) (b + f) (c + g) (d + h)
    word n = fromBytes (take 4 (drop (4 * (n `mod` 16)) block))
    step (State a b c d) (i, sine) = State d (b + rotateL (a + mixed + sine + word n) (turns !! (i `mod` 4))) b c
      where
        (mixed, n, turns) = case i `div` 16 of
          0 -> (b .&. c .|. complement b .&. d, i, [7, 12, 17, 22])
          1 -> (d .&. b .|. complement d .&. c, 5 * i + 1, [5, 9, 14, 20])
          2 -> (b `xor` c `xor` d, 3 * i + 5, [4, 11, 16, 23])
          _ -> (c `xor` (b .|. complement d), 7 * i, [6, 10, 15, 21])

sines :: [Word32]
sines = [floor (abs (sin i) * 4294967296) | i <- [1 .. 64 :: Double]]
