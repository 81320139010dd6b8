-- Every combination of printf's flags, widths, precisions and letters, and each way for a format to be wrong.
import Check
import Data.Int
import Data.Word
import System.IO
import Text.Printf

formats :: [String] -> [String]
formats endings = ['%' : flags ++ width ++ precision ++ ending | ending <- endings, flags <- ["", "-", "+", " ", "0", "#", "+0", "#0", "-0", " +"], width <- ["", "9"], precision <- ["", ".", ".1", ".4"]]

try :: PrintfArg a => [a] -> String -> IO ()
try xs ending = digest ending [printf format x :: String | format <- formats [ending], x <- xs]

data Point = Point Int Int

instance PrintfArg Point where
  formatArg (Point x y) field = formatString (show (x, y)) (vFmt 's' field)

main :: IO ()
main = do
  mapM_ (try [0, 8, -77, 123456789012 :: Int]) (words "d i v u x X o b llx")
  mapM_ (try [0, -100 :: Int16]) (words "x hhx lo")
  mapM_ (try [maxBound :: Word64]) (words "d x")
  mapM_ (try [10 ^ 30 :: Integer]) (words "d o")
  mapM_ (try [0, -0.0, 0.05, 0.1, -2.5, 9.99996, 9999999, 1e7, 1.5e-20, 1 / 0, 0 / 0 :: Double]) (words "f F e E g G v")
  mapM_ (try [0.1, 16777216 :: Float]) (words "f g")
  mapM_ (try ["", "abcdef"]) (words "s v")
  printf "%v %-3c|%03c %d %c %*d|%-*d|%.*f %8v 100%%\n" 'a' 'b' 'c' 'd' (955 :: Int) (-4 :: Int) (1 :: Int) (3 :: Int) (2 :: Int) (1 :: Int) (1.25 :: Double) (Point 1 2)
  hPrintf stdout "%s and %s\n" "one" "two"
  mapM (printf "%d\n") [1, 2 :: Int] >>= print
  putStrLn (take 5 (printf "%s" (cycle "ab")))
  mapM_ (attempt :: String -> IO ())
    [ printf "%d", printf "" 'a', printf "%" 'a', printf "%", printf "%d" "a", printf "%s" 'a', printf "%z" (1 :: Double),
      printf "%c" (-1 :: Int), printf "%x" (-1 :: Integer), printf "%*d" (1 :: Int), printf "%.2c" 'a', printf "%hs" "a",
      printf "%5%" 'a', printf "%hhx" (-300 :: Int)
    ]
