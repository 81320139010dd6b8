-- Signs, points and hashes in numbers and names; blocks that are applied; symbols from Unicode.
{-# LANGUAGE BlockArguments, HexFloatLiterals, KindSignatures, LambdaCase, MagicHash, NegativeLiterals #-}
{-# LANGUAGE NondecreasingIndentation, NumDecimals, PostfixOperators, UnicodeSyntax #-}
import Data.Int (Int8)

data Made = Literal Integer | Negated Made | Minus Made Made deriving (Eq, Show)

instance Num Made where
  fromInteger = Literal
  negate = Negated
  (-) = Minus

newtype Box# (a ∷ ★) = Box# {open## ∷ a}

(!) ∷ Integer → Integer
(!) n = product [1 .. n]

(★) ∷ Int → Int → Int
x ★ y = x * y + 1

sign ∷ Int → String
sign -1 = "minus one"
sign _ = "other"

main ∷ IO ()
main = do
  print [-3, - 3, 5-2, negate -1, -0 ∷ Made]
  print (abs -7, -7 `mod` 3, - 7 `mod` 3, -128 ∷ Int8, isNegativeZero -0.0, sign -1, -18446744073709551616)
  print (0x1.8p1, 0xF.Fp-4, 0x0.1, -0x1p10, 0x1p-1074 ∷ Double, 0x1.fffffep127 ∷ Float, 0xA.8 ∷ Rational)
  print (1e3 ∷ Int, 1.25e2 ∷ Integer, 100e-2 ∷ Int, 0.0 ∷ Int, 1.25e1 ∷ Double)
  print (open## (Box# 'x'), (5 !), 2 ★ 3)
  print $ do { negate } do { 4 ∷ Int }
  print (case () of { _ → (+) } 1 2, (\cases → cases) 1, (\cases n → cases + n) 1 2)
  if null "x" then return () else do
  print ({-# SCC named #-} 1 + 2)
