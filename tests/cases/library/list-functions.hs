-- Data.List on lists of every small shape, and how little of its input each function needs.
import Control.Exception
import Data.Either
import Data.Function
import Data.List
import Data.Maybe
import Data.Ord

-- As much of a text as is defined.
partial :: String -> IO String
partial text = try (evaluate (forceHead text)) >>= either failed continue
  where
    forceHead s = case s of c : _ -> c `seq` s; [] -> s
    failed (ErrorCall message) = pure ("<" ++ message ++ ">")
    continue [] = pure []
    continue (c : cs) = (c :) <$> partial cs

inputs :: [[Int]]
inputs = [[], [1], [2, 1], [1, 1, 2, 5, 3, 3, 4, 1], stop, 1 : stop, 1 : 2 : 2 : 3 : stop]

stop :: a
stop = errorWithoutStackTrace "stop"

on1 :: Show a => String -> ([Int] -> a) -> IO ()
on1 name f = mapM (partial . show . f) inputs >>= putStrLn . unwords . (name :)

on2 :: Show a => String -> ([Int] -> [Int] -> a) -> IO ()
on2 name f = sequence [partial (show (f xs ys)) | xs <- inputs, ys <- inputs] >>= putStrLn . unwords . (name :)

main :: IO ()
main = do
  mapM_ (uncurry on1)
    [ ("tail", tail), ("init", init), ("reverse", reverse), ("intersperse", intersperse 0), ("scanl", scanl (-) 0),
      ("scanl'", scanl' (-) 0), ("scanl1", scanl1 (-)), ("scanr", scanr const 0), ("scanr1", scanr1 const),
      ("cycle", take 5 . cycle), ("take", take 1), ("take0", take 0), ("drop", drop 2), ("takeWhile", takeWhile (< 3)),
      ("dropWhile", dropWhile (< 2)), ("dropWhileEnd", dropWhileEnd odd), ("nub", nub), ("nubBy", nubBy (<)),
      ("delete", delete 2), ("deleteBy", deleteBy (<) 1), ("sort", sort), ("sortOn", sortOn (Down . (`div` 2))),
      ("sortBy", sortBy (compare `on` even)), ("insert", insert 2), ("elemIndices", elemIndices 1),
      ("genericTake", genericTake (2 :: Integer)), ("genericDrop", genericDrop (2 :: Integer)),
      ("mapMaybe", mapMaybe (\x -> if odd x then Just (x * 2) else Nothing)), ("unfoldr", unfoldr uncons),
      ("intercalate", intercalate [0] . map (\x -> [x, x])) ]
  mapM_ (uncurry on1)
    [ ("head", head), ("last", last), ("!!", (!! 2)), ("!!-", const ([1] !! (-1))), ("maximum", maximum), ("minimum", minimum),
      ("foldl1", foldl1 (-)), ("foldr1", foldr1 (-)), ("foldl1'", foldl1' (-)), ("foldl", foldl (\_ x -> x) stop),
      ("maximumBy", maximumBy (comparing odd)), ("minimumBy", minimumBy (comparing even)), ("length", genericLength),
      ("genericIndex", (`genericIndex` (1 :: Integer))), ("fromJust", fromJust . findIndex even) ]
  mapM_ (uncurry on1)
    [ ("span", span (< 3)), ("break", break even), ("splitAt", splitAt 1), ("splitAt0", splitAt 0),
        ("partition", partition odd),
      ("genericSplitAt", genericSplitAt (2 :: Integer)), ("unzip", unzip . map (\x -> (x, -x))),
      ("partitionEithers", partitionEithers . map (\x -> if odd x then Left x else Right x)) ]
  mapM_ (uncurry on1)
    [ ("group", group), ("groupBy", groupBy (<=)), ("inits", inits), ("tails", tails),
        ("subsequences", take 20 . subsequences),
      ("permutations", map (take 4) . take 30 . permutations), ("transpose", transpose . map (enumFromTo 2)) ]
  on1 "mapAccumL" (snd . mapAccumL (\total x -> (total + x, total)) 0)
  on1 "mapAccumR" (mapAccumR (\total x -> (total + x, total)) 0)
  on1 "zip7" (\xs -> unzip7 (zip7 xs xs xs xs xs xs "ab"))
  on1 "searches" (\xs -> (lookup 2 (zip xs "abc"), find even xs, elem 2 xs, notElem 3 xs, any odd xs, all odd xs))
  mapM_ (uncurry on2) [("\\\\", (\\)), ("union", union), ("intersect", intersect), ("unionBy", unionBy (<)),
      ("zipWith", zipWith (-))]
  mapM_ (uncurry on2) [("prefix", isPrefixOf), ("suffix", isSuffixOf), ("infix", isInfixOf),
      ("subsequence", isSubsequenceOf), ("<=", (<=))]
  on2 "stripPrefix" stripPrefix
  let texts = ["", "\n", "a", "a\n", " a  b\tc\n\nd\160e ", "ab\ncd e" ++ stop, "ab\n" ++ stop, stop]
  mapM_ (\f -> mapM (partial . show . f) texts >>= putStrLn . unwords) [lines, words, pure . unwords . lines,
      pure . unlines . words]
  print (permutations "abcde", take 3 (iterate' (* 2) 1), genericReplicate (2 :: Integer) 'x', singleton ())
  print (sortOn (`mod` 10) [n * n * 7 `mod` 101 | n <- [1 .. 100 :: Int]],
      take 2 (map (take 2) (transpose [[n ..] | n <- [1 :: Int ..]])))
