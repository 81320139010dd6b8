-- | Natural numbers, with conversions and arithmetic by name.
module GHC.Natural
  ( Natural, minusNaturalMaybe, naturalToInteger, naturalFromInteger, naturalToInt, intToNatural, naturalToWord,
    naturalToWordMaybe, wordToNatural, powModNatural
  ) where

import Data.Bits (toIntegralSized)
import Numeric.Natural

naturalToInteger :: Natural -> Integer
naturalToInteger = toInteger

naturalFromInteger :: Integer -> Natural
naturalFromInteger = fromInteger

naturalToInt :: Natural -> Int
naturalToInt = fromIntegral

intToNatural :: Int -> Natural
intToNatural = fromIntegral

naturalToWord :: Natural -> Word
naturalToWord = fromIntegral

naturalToWordMaybe :: Natural -> Maybe Word
naturalToWordMaybe = toIntegralSized

wordToNatural :: Word -> Natural
wordToNatural = fromIntegral

-- | A power, reduced by the modulus after each product.
powModNatural :: Natural -> Natural -> Natural -> Natural
powModNatural base power modulus = go (base `mod` modulus) power (1 `mod` modulus)
  where
    go _ 0 total = total
    go !x n !total = go (x * x `mod` modulus) (n `quot` 2) (if odd n then total * x `mod` modulus else total)
