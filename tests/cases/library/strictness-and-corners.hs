{-# LANGUAGE ScopedTypeVariables #-}
-- Which arguments the library's functions and instances evaluate, and their answers at the edges of their domains.
import Control.Applicative
import Control.Exception
import Control.Monad
import Data.Char
import Data.Either
import Data.Foldable
import Data.Function
import Data.IORef
import Data.Ix
import Data.List
import Data.List.NonEmpty (NonEmpty (..))
import Data.Maybe
import Data.Monoid
import Data.Ratio
import Data.Semigroup (sconcat, stimes)
import Data.Tuple
import Numeric

-- Shows how a result was put together.
newtype Term = Term String deriving Eq

instance Show Term where show (Term text) = text

instance Semigroup Term where Term a <> Term b = Term ("(" ++ a ++ b ++ ")")

instance Num Term where
  a + b = a <> Term "+" <> b
  (*) = (<>)
  fromInteger = Term . show
  negate = (Term "-" <>)
  abs = id
  signum = id

-- Equal whatever the tag, so that it shows which one was chosen.
data Tagged = Tagged Int Char deriving Show

instance Eq Tagged where a == b = compare a b == EQ

instance Ord Tagged where compare (Tagged a _) (Tagged b _) = compare a b

newtype Bag a = Bag [a]

instance Foldable Bag where foldr step end (Bag xs) = foldr step end xs

value :: Show a => a -> IO ()
value x = try (evaluate (length text)) >>= either (\(e :: SomeException) -> putStrLn (takeWhile (/= '\n') (show e))) (const (putStrLn text))
  where text = show x

defined :: [()] -> IO ()
defined = mapM (\x -> (evaluate x >> pure '.') `catch` \(_ :: SomeException) -> pure '!') >=> putStrLn

u :: a
u = undefined

whnf :: a -> ()
whnf = (`seq` ())

main :: IO ()
main = do
  defined [whnf (splitAt 0 u), whnf (splitAt 1 u), whnf (span u []), whnf (unzip [u]), whnf (unzip3 [u]),
      whnf (scanl u u u), whnf (scanl' u 1 u), whnf (scanr u u (1 : u)), whnf (scanr1 u (1 : 2 : u)),
      whnf (iterate u u), whnf (iterate' u 1)]
  defined [whnf (inits u), whnf (tails u), whnf (lines ('a' : u)), whnf (words ('a' : u)), whnf (unwords ["a", u]),
      whnf (unwords ("a" : u)), whnf (intercalate u [[1]]), whnf (intercalate [] ([1] : u)), whnf (transpose ([1] : u)),
      whnf (partition u (1 : u)), whnf (partition odd (1 : u)), whnf (partitionEithers (Left 1 : u))]
  defined [whnf (zip [] u), whnf (zip u []), whnf (zip3 [1] [] u), whnf (zipWith4 u [] u u u), whnf (take 0 u),
      whnf (drop u []), whnf (take u []), whnf (replicate 0 u), whnf ([] !! u), whnf (genericTake 0 u),
      whnf (genericDrop (u :: Int) []), whnf (genericSplitAt 0 u), whnf (intersect [] (u :: [Int])),
      whnf (isSuffixOf [] (1 : u)), whnf (isInfixOf [] (u :: [Int]))]
  defined [whnf (sort [u :: Int]), whnf (maximum [u :: Int, 1]), whnf (length [u, u]), whnf (foldl' (\_ x -> x) u [1]),
      whnf (foldr' const u [1]), whnf (foldl1' (\_ x -> x) [u, 1]), whnf (last [u, 1]), whnf (mapAccumL u 1 (1 : u)),
      whnf (mapAccumL u 1 u :: (Int, [()])), whnf (lookup (u :: Int) []), whnf (elem (u :: Int) []),
      whnf (nub [u :: Int])]
  defined [whnf (swap u), whnf (uncurry (\_ _ -> 1) u), whnf (fmap id (u :: (Int, Int))), whnf (u <> u :: ()),
      whnf (u <> u :: ((), ())), whnf (u == ()), whnf (show (u :: ())), whnf (show (u :: String)),
      whnf (show (u :: (Int, Int))), whnf (show [u :: Int]), whnf (Just u <> Just (u :: ())), whnf (LT <> u),
      whnf (Nothing <* (u :: Maybe ())), whnf ([] <*> u), whnf (Last u <> Last (Just 1)), whnf (First (Just 1) <> u)]
  defined [whnf (fmap id (u :: NonEmpty ())), whnf (toList (u :: NonEmpty ())), whnf (length (1 :| u)),
      whnf ((u :: NonEmpty ()) >>= pure), whnf ((1 :| []) <> u), whnf (u <> (1 :| [])), whnf (null (u :: NonEmpty ()))]
  defined [whnf (u ^ 0), whnf (lcm (u :: Int) 0), whnf (lcm 0 (u :: Int)), whnf (divMod (1 :: Int) 0),
      whnf (quotRem (1 :: Integer) 0), whnf (divMod (minBound :: Int) (-1)), whnf (enumFrom (u :: Int)),
      whnf (enumFrom (u :: Double)), whnf (properFraction (u :: Double) :: (Int, Double)),
      whnf (range (u :: (Int, Int)))]
  reference <- newIORef 0
  mapM (\action -> (action >> pure '.') `catch` \(_ :: SomeException) -> pure '!')
    [modifyIORef reference u, writeIORef reference 0, atomicModifyIORef reference (const (u, u)),
        atomicModifyIORef reference u, atomicModifyIORef' reference (const (1, u)), void (return $! Just u),
        u <$ pure (), zipWithM_ u [] u] >>= putStrLn
  print [Term "x" ^ n | n <- [0 .. 13 :: Int]]
  print [stimes n (Term "x") | n <- [1 .. 6 :: Int]]
  let terms = map (Term . pure) "abc"
  print (sum terms, product terms, sum (Bag terms), product (Bag terms), sconcat (Term "z" :| terms),
      genericLength terms :: Term, foldMap Sum terms)
  let ties = zipWith Tagged [1, 0, 1, 0] "abcd"
  print (maximum ties, minimum ties, maximum (Bag ties), minimum (Bag ties), maximum (Tagged 1 'z' :| ties),
      minimum (Tagged 0 'z' :| ties), insert (Tagged 1 'z') ties, union ties (reverse ties),
      intersect ties [Tagged 0 'z'])
  mapM_ value [stimes (0 :: Int) "a", stimes (-1 :: Int) "a", show (stimes (0 :: Int) (Just "a")),
      show (stimes (-1 :: Int) (Just "a")), show (stimes (0 :: Int) (Term "a")), show (stimes (-1 :: Int) LT)]
  mapM_ value [showHex (-1 :: Int) "", showIntAtBase 1 intToDigit (1 :: Int) "", showInt (-1 :: Int) "",
      showFFloat (Just (-1)) (2.5 :: Double) "", showEFloat (Just (-1)) (25 :: Double) "",
      showFFloat (Just 2) (1e-5 :: Double) "", showFFloat (Just 1) (0.25 :: Double) "",
      showHFloat (5e-324 :: Double) "", showHFloat (1e-310 :: Double) "", showHFloat (1e-40 :: Float) ""]
  mapM_ value [genericIndex [1] (-1), genericIndex [] (-1), foldl1 (+) (Bag []), minimum (Bag []),
      fromEnum (2 ^ 64 + 1 :: Integer), fromEnum (-2.7 :: Double), fromEnum (7 % 2 :: Rational), index ('a', 'b') 'c',
      gcd minBound 0, abs minBound, lcm (-4) 6]
  mapM_ value [truncate (1 / 0 :: Double), round (0 / 0 :: Double), floor (1e30 :: Float),
      ceiling (-1e-300 :: Double) :: Integer]
  mapM_ value [decodeFloat (1 / 0 :: Float), decodeFloat (1e-45 :: Float), decodeFloat (-0.0 :: Double),
      decodeFloat (0 / 0 :: Double), decodeFloat (0 / 0 :: Float)]
  mapM_ value [encodeFloat 1 maxBound, encodeFloat (-1) minBound, encodeFloat 3 (-1075), scaleFloat maxBound 1,
      scaleFloat (-2000) 1e300, fromRational (-1 % 10 ^ 400), fromInteger (10 ^ 400), max 1 (0 / 0), min 1 (0 / 0),
      max 0 (-0), signum (0 / 0), 0 ** 0, (-8) ** (1 / 3), logBase 2 1024, 2 ^^ (-1074),
      snd (properFraction (-3) :: (Int, Double)), snd (properFraction (-0) :: (Int, Double)),
      snd (properFraction (-1e20) :: (Integer, Double)), read "-0", read "1e99999999999999999999" :: Double]
  print (toRational (1 / 0 :: Float), take 3 [1, 1 .. 1 :: Int], take 3 [2, 2 .. 1 :: Int],
      take 3 [1, 1 .. 2 :: Double], [1 .. 0.6 :: Double], take 3 [1e17 :: Double ..], [maxBound - 1 :: Int ..],
      take 3 ['a', 'a' ..], [() ..])
  print (showsPrec 6 (-1 :: Int) "", showsPrec 7 (-0.0 :: Double) "", showsPrec 7 (1 % 2 :: Rational) "", 1 :| [2],
      Just (-1 :| []), readsPrec 11 "-1" :: [(Double, String)], readsPrec 8 "1%2" :: [(Rational, String)],
      reads "-x" :: [(Int, String)], reads "-NaN" :: [(Double, String)], reads "1 % -2" :: [(Rational, String)])
  print (lex "  ", lex "1.5.2", lex "a.b", lex "'", lex "_|_", lex "\"\\SO\\&H\"x", lex "0b1", lex "1_0", lex "x\x301y",
      lex "¿?", lexLitChar "\\SOHx", lexLitChar "\\1\\&2", readLitChar "\\1\\&2", readLitChar "", readLitChar "\\")
  print (readParen True reads "((1)) 2" :: [(Int, String)],
      readParen False (\text -> [((), rest) | ("a", rest) <- lex text]) "(a)", readFloat " 1" :: [(Double, String)],
      readFloat "0x1" :: [(Double, String)], readFloat "NaN" :: [(Double, String)])
  print (getZipList (some (ZipList [])) :: [[()]], many Nothing :: Maybe [()],
      fix (\go n -> if n == 0 then 1 else n * go (n - 1)) 5, catMaybes [Just 1, Nothing], fromLeft 1 (Right 2),
      forever Nothing :: Maybe ())
