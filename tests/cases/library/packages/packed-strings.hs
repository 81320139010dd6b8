-- ByteString and Text on seeded strings, and bytes through handles.
import Check
import Control.Exception
import Data.Array.IO
import qualified Data.ByteString as B
import qualified Data.ByteString.Char8 as C
import Data.Char
import qualified Data.Text as T
import Data.Text.Encoding
import qualified Data.Text.IO as T
import Data.Text.Read
import System.IO
import Text.Printf

strings :: String -> [String]
strings alphabet = chunks (take 200 (randoms 1 14)) (map (alphabet !!) (randoms 2 (length alphabet)))

-- The function gets a number, a short string, and a string that is a slice of a longer one.
bytes :: Show a => String -> (Int -> C.ByteString -> C.ByteString -> a) -> IO ()
bytes name f = digest name [f n (C.pack (take (n `mod` 3) s)) (C.drop 1 (C.pack s)) | (n, s) <- zip (randoms 3 12) (strings "aab1- \n\160\255")]
{-# NOINLINE bytes #-}

text :: Show a => String -> (Int -> T.Text -> T.Text -> a) -> IO ()
text name f = digest name [f (n - 2) (T.pack (take (n `mod` 2) s ++ "a")) (T.drop 1 (T.pack s)) | (n, s) <- zip (randoms 3 14) (strings "aaaB' \n\223\955\128512\55296")]
{-# NOINLINE text #-}

io :: Show a => IO a -> IO ()
io action = try action >>= either (\e -> print (e :: IOException)) print

main :: IO ()
main = do
  bytes "ends" $ \n p s -> (C.uncons s, B.unsnoc s, C.splitAt (n - 2) s, C.inits p, C.tails p, C.cons 'x' s <> B.snoc p 7, compare p s, C.replicate (n - 2) 'a')
  bytes "parts" $ \_ _ s -> ([f (== 'a') s | f <- [C.span, C.break, C.spanEnd, C.breakEnd, C.partition]], C.split 'a' s, C.lines s, C.words s, C.group s, C.strip s)
  bytes "search" $ \_ p s -> ([f p s | f <- [C.isPrefixOf, C.isSuffixOf, C.isInfixOf, (==)]], C.breakSubstring p s, C.stripPrefix p s, C.stripSuffix p s)
  bytes "find" $ \_ _ s -> (C.elemIndex 'b' s, C.elemIndexEnd 'a' s, B.elemIndices 97 s, C.count 'a' s, C.find isDigit s, B.all (> 10) s, C.readInt s, C.readInteger s)
  bytes "whole" $ \n p s -> [C.map toUpper s, B.reverse s, B.sort s, C.intersperse ',' s, C.intercalate p [s, s], C.unlines [p, s], C.unwords [p, s], B.scanl (+) 1 s, B.scanr (-) 1 s, C.concatMap (C.replicate 2) s]
  bytes "folds" $ \n p s -> (B.foldl' (-) 0 s, B.foldr (-) 0 s, B.foldr' (-) 0 s, C.zip p s, B.mapAccumR (\a x -> (a + x, a)) 0 s, C.unfoldrN n C.uncons s, B.transpose [p, s])
  text "ends" $ \n p s -> (T.uncons s, T.unsnoc s, T.splitAt n s, T.takeEnd n s, T.dropEnd n s, T.chunksOf n s, compare p s, T.replicate n p, T.length s)
  text "parts" $ \_ _ s -> (T.span isLower s, T.split (== 'a') s, T.lines s, T.words s, T.group s, T.strip s, T.takeWhileEnd isLower s)
  text "search" $ \_ p s -> (T.breakOn p s, T.breakOnEnd p s, T.breakOnAll p s, T.count p s, T.splitOn p s, T.replace p s s, T.commonPrefixes p s)
  text "fill" $ \n _ s -> [f n '.' s | f <- [T.justifyLeft, T.justifyRight, T.center]]
  text "case" $ \_ _ s -> [T.toUpper s, T.toLower s, T.toCaseFold s, T.toTitle (T.filter (/= '\223') s)]
  text "encode" $ \n _ s -> (encodeUtf8 s, either (const Nothing) Just (decodeUtf8' (B.drop n (encodeUtf8 s))), decodeLatin1 (encodeUtf8 s))
  digest "numbers" [(signed decimal s :: Either String (Int, T.Text), hexadecimal s :: Either String (Int, T.Text), rational s :: Either String (Rational, T.Text)) | s <- map (T.pack . take 5) (strings "0012.-+ex")]
  print (C.readInteger (C.pack "-123456789012345678901234567890!"), double (T.pack "-1.5e2x"), read "\"a\"" :: T.Text, C.pack "\321")
  mapM_ attempt [C.head C.empty, C.maximum C.empty, C.index (C.pack "a") 1, C.index C.empty (-1), T.last T.empty, T.index T.empty 0, T.head (decodeUtf8 (B.pack [97, 255]))]
  attempt (T.splitOn T.empty T.empty)
  printf "%5s|\n" (T.pack "ab")

  T.getLine >>= T.putStrLn . T.toTitle
  C.getLine >>= print . map C.readInt . C.words
  B.hGet stdin 3 >>= print
  buffer <- newArray (0, 5) 0
  hGetArray stdin buffer 5 >>= hPutArray stdout buffer
  io (hGetArray stdin buffer 7)
  io (B.hGet stdin (-1)) >> io (hSetBuffering stdin (BlockBuffering (Just 0)))
  putStr "<" >> C.getContents >>= C.putStrLn
  io C.getLine
  let big = B.pack (take 50000 (cycle [11 .. 255]))
  B.writeFile "packed.tmp" big >> C.appendFile "packed.tmp" (C.pack "\nend")
  withFile "packed.tmp" ReadMode $ \file -> C.hGetLine file >>= print . (== big) >> io (C.hGetLine file) >> io (C.hGetLine file)
  T.writeFile "packed.tmp" (T.pack "\955") >> B.readFile "packed.tmp" >>= print >> T.readFile "packed.tmp" >>= print
