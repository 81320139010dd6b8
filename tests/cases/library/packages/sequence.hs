-- Every function of Data.Sequence, on seeded sequences of many shapes.
import Check
import Data.Foldable
import Data.Sequence (Seq, ViewL (..), ViewR (..), (<|), (><), (|>))
import qualified Data.Sequence as Q
import Samples

-- Each comes from the one before by one change, so the trees have been through every kind of rebuilding.
samples :: [(Int, Seq Int)]
samples = zip places (scanl change Q.empty (take 400 (zip (randoms 1 9) places)))
  where
    places = map (subtract 3) (randoms 2 120)
    change q (kind, n) = case kind of
      0 -> n <| q
      1 -> q |> n
      2 -> Q.take 300 (q >< Q.fromList [1 .. n])
      3 -> Q.drop n q >< Q.take n q
      4 -> Q.drop (n `div` 2) q
      5 -> case Q.viewl q of { EmptyL -> q; _ :< rest -> rest }
      6 -> case Q.viewr q of { EmptyR -> q; rest :> _ -> rest }
      7 -> Q.reverse q
      _ -> Q.deleteAt n (Q.insertAt (n + 1) n q)

check :: Show a => String -> (Int -> Seq Int -> a) -> IO ()
check name f = digest name (map (uncurry f) samples)
{-# NOINLINE check #-}

drain :: Seq Int -> [Int]
drain q = case Q.viewl q of
  EmptyL -> []
  x :< rest -> x : case Q.viewr rest of { EmptyR -> []; middle :> y -> y : drain middle }

main :: IO ()
main = do
  check "ends" $ \_ q -> (Q.length q, Q.null q, drain q, Q.viewl (Q.take 2 q), Q.viewr (Q.take 2 q))
  check "index" $ \n q -> (map (Q.index q) [0 .. length q - 1], q Q.!? n)
  check "change" $ \n q -> [Q.update n 0 q, Q.adjust negate n q, Q.adjust' (+ 1) n q, Q.mapWithIndex mix q, Q.intersperse n q]
  check "cut" $ \n q -> (Q.splitAt n q, Q.chunksOf 7 q, Q.tails (Q.take 5 q), Q.inits (Q.take 5 q))
  check "test" $ \n q -> [f (< n) q | f <- [Q.spanl, Q.spanr, Q.breakl, Q.breakr, Q.partition]]
  check "while" $ \n q -> [f (< n) q | f <- [Q.takeWhileL, Q.takeWhileR, Q.dropWhileL, Q.dropWhileR, Q.filter]]
  check "find" $ \n q -> (Q.elemIndexL n q, Q.elemIndexR n q, Q.elemIndicesL n q, Q.elemIndicesR n q)
  check "fold" $ \_ q -> [foldr mix 1 q, foldl mix 1 q, foldr' mix 1 q, foldl' mix 1 q, Q.foldlWithIndex mix3 1 q, Q.foldrWithIndex mix3 1 q]
  check "walk" $ \_ q -> (Q.traverseWithIndex (\i x -> ([i], x)) q, Q.foldMapWithIndex (\i x -> [i - x]) q, Q.scanl mix 0 q, Q.scanr mix 0 q)
  check "sort" $ \_ q -> [Q.sort q, Q.sortOn (`mod` 5) q, Q.sortBy (flip compare) q, Q.unstableSort q, Q.take 3 q >>= Q.replicate 2]
  check "zip" $ \n q -> (Q.zip3 q (Q.drop n q) q, Q.unzip (Q.zip q q), q < Q.drop 1 q, Q.cycleTaking n (0 <| Q.take 9 q))
  print (Q.unfoldr (\n -> if n > 3 then Nothing else Just (n, n + 1)) 1, Q.unfoldl (\n -> if n > 3 then Nothing else Just (n + 1, n)) 1)
  print (Q.iterateN 4 (* 2) 1, Q.fromFunction 3 negate, Q.replicateA 2 "ab", read "Just (fromList [1,2])" :: Maybe (Seq Int))
  print (Q.index (Q.update 5 'b' (Q.replicate (10 ^ 15) 'a')) 5, Q.scanl1 mix (Q.fromList [1, 2, 3]), Q.scanr1 mix (Q.fromList [1, 2, 3]))
  attempt (Q.index (Q.singleton 'a') 1)
  mapM_ attempt [Q.replicate (-1) 1, Q.iterateN (-1) id 1, Q.fromFunction (-1) id, Q.cycleTaking 1 Q.empty, Q.scanl1 mix Q.empty, Q.chunksOf 0 (pure 1) >>= id]
  let bottom = error "forced" :: Int
      pair = Q.fromList [1, 2]
  laziness "values" [bottom <| pair, Q.fromList [bottom], Q.update 0 bottom pair, Q.adjust (const bottom) 0 pair, Q.adjust' (const bottom) 0 pair, bottom <$ pair, Q.scanl (\_ _ -> bottom) 0 pair]
