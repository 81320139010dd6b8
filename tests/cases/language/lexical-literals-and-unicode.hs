{-# LANGUAGE BinaryLiterals, NumericUnderscores #-}
{-# SOMETHING unknown #-}
import qualified Data.List as L
import Data.Ratio

infixr 5 ⊕, -->, |--

(⊕), (-->), (|--) :: Int -> Int -> Int
a ⊕ b = a * 10 + b
a --> b = a - b
a |-- b = a + b ---- a comment

data Größe = Klein | Ünter Int deriving (Show, Read)

main :: IO ()
main = do
  print (0xFF, 0XaB, 0o17, 0b1011, 1_000_000, 0x_ff_ff, 1_0.2_5e+1_0)
  print (1e3, 2.5E-3, 123456789012345678901234567890, 0xFFFFFFFFFFFFFFFFFF)
  print (18446744073709551617 :: Int, -9223372036854775808 :: Int, 9223372036854775808 :: Integer)
  print (1.25e-2 :: Rational, 12e2 :: Rational, 0.1 :: Float, 16777217 :: Float, 1e400 :: Double)
  print "\SOH\SO\&H\1234\&5\x41\o101\^A\DEL\0z\55296\
        \ gap"
  print ['\'', '"', '\\', '\n', 'λ', '\1114111', '\SP']
  print (1 ⊕ 2 ⊕ 3, 5 --> 2 |-- 1, [1, 2, 3] L.\\ [2], (L.sort.reverse) "bca")
  let π' = 3; 变量 = 4; as = 5; hiding = 6; forall = 7 in print (π' + 变量 + as + hiding + forall)
  print (read "Ünter 3" :: Größe)
  print [False ..]
  print (numerator 0.75)
