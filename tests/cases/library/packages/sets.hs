-- Every function of Data.Set and Data.IntSet, on seeded sets.
import Check
import qualified Data.IntSet as I
import Data.List (sort)
import Data.Semigroup (Arg (..))
import qualified Data.Set as S
import Samples

checkWith :: Show a => ([Int] -> set) -> String -> ((Int, [Int], set, set) -> a) -> IO ()
checkWith make name f = digest name (zipWith3 run (randoms 3 100) keyLists (tail keyLists))
  where
    run k as bs = f (k - 50, as, make as, make bs)

set :: Show a => String -> ((Int, [Int], S.Set Int, S.Set Int) -> a) -> IO ()
set = checkWith S.fromList

intSet :: Show a => String -> ((Int, [Int], I.IntSet, I.IntSet) -> a) -> IO ()
intSet = checkWith I.fromList

main :: IO ()
main = do
  set "member" $ \(k, _, a, _) -> (S.member k a, S.notMember k a, S.size a, S.null a, S.minView a, S.maxView a)
  set "neighbours" $ \(k, xs, a, _) -> [f j a | j <- k : xs, f <- [S.lookupLT, S.lookupLE, S.lookupGT, S.lookupGE]]
  set "change" $ \(k, _, a, _) -> [S.insert k a, S.delete k a, S.deleteMin a, S.deleteMax a, S.singleton k] ++
    S.alterF (\old -> [old, not old]) k a
  set "combine" $ \(_, _, a, b) -> [S.union a b, a S.\\ b, S.intersection a b, S.unions [a, b], a <> b, S.unions
    (S.splitRoot a)]
  set "compare" $ \(_, _, a, b) -> [f x y | f <- [S.isSubsetOf, S.isProperSubsetOf, S.disjoint, (==), (<)], x <- [a, a
    S.\\ b], y <- [b, a <> b]]
  set "cut" $ \(k, xs, a, _) -> ([S.split j a | j <- take 3 xs], S.splitMember k a, S.partition even a, S.filter odd
    a)
  set "map" $ \(_, xs, a, _) -> [S.map (`div` 3) a, S.mapMonotonic id a, S.fromAscList (sort xs),
    S.fromDistinctAscList (S.elems a)]
  set "folds" $ \(_, _, a, _) -> ([S.foldr mix 1 a, S.foldl mix 1 a, S.foldr' mix 1 a, S.foldl' mix 1 a, S.fold mix 1
    a], S.toDescList a)
  set "text" $ \(_, _, a, _) -> (read (show (Just a)) == Just a, showsPrec 11 a "")
  set "positions" $ \(k, _, a, _) -> (S.lookupIndex k a, [(S.elemAt i a, S.deleteAt i a) | i <- [0, 5 .. S.size a -
    1]], S.splitAt k a, S.take k a, S.drop k a)
  set "antitone" $ \(k, xs, a, _) -> (S.spanAntitone (< k) a, S.takeWhileAntitone (< k) a, S.dropWhileAntitone (< k)
    a, S.fromDescList (reverse (sort xs)))
  set "products" $ \(_, _, a, b) -> let p = S.powerSet (S.take 4 a) in (p, S.valid p, all S.valid p,
    S.cartesianProduct (S.take 3 a) b, S.disjointUnion a b)
  intSet "member" $ \(k, _, a, _) -> (I.member k a, I.notMember k a, I.size a, I.null a, I.minView a, I.maxView a)
  intSet "neighbours" $ \(k, xs, a, _) -> [f j a | j <- k : xs, f <- [I.lookupLT, I.lookupLE, I.lookupGT, I.lookupGE]]
  intSet "change" $ \(k, _, a, _) -> [I.insert k a, I.delete k a, I.deleteMin a, I.deleteMax a, I.singleton k] ++
    I.alterF (\old -> [old, not old]) k a
  intSet "combine" $ \(_, _, a, b) -> [I.union a b, a I.\\ b, I.intersection a b, I.unions [a, b], a <> b, I.unions
    (I.splitRoot a)]
  intSet "compare" $ \(_, _, a, b) -> [f x y | f <- [I.isSubsetOf, I.isProperSubsetOf, I.disjoint, (==), (<)], x <-
    [a, a I.\\ b], y <- [b, a <> b]]
  intSet "cut" $ \(k, xs, a, _) -> ([I.split j a | j <- take 3 xs], I.splitMember k a, I.partition even a, I.filter
    odd a)
  intSet "map" $ \(_, xs, a, _) -> [I.map (`div` 3) a, I.mapMonotonic id a, I.fromAscList (sort xs),
    I.fromDistinctAscList (I.elems a)]
  intSet "folds" $ \(_, _, a, _) -> ([I.foldr mix 1 a, I.foldl mix 1 a, I.foldr' mix 1 a, I.foldl' mix 1 a, I.fold mix
    1 a], I.toDescList a)
  intSet "text" $ \(_, _, a, _) -> (read (show (Just a)) == Just a, showsPrec 11 a "")
  -- Which of two equal elements is kept.
  let (x, y) = (Arg 1 'x', Arg 1 'y')
  print [S.fromList [x, y], S.fromAscList [x, y], S.insert y (S.singleton x), S.singleton x <> S.singleton y]
  print (S.intersection (S.singleton x) (S.singleton y))
  let none = S.empty :: S.Set Int
  mapM_ attempt [S.findMin none, maximum none, fst (S.deleteFindMax none), S.elemAt 0 none, S.findIndex 0 none]
  mapM_ attempt [I.findMin I.empty, I.findMax I.empty, fst (I.deleteFindMin I.empty), S.size (S.deleteAt 0 none)]
  sequence_ [putStr (S.showTreeWith hanging wide (S.fromList [1 .. 6])) | hanging <- [True, False], wide <- [False, True]]
  putStr (I.showTree (I.fromList [1, 2, 100, 300]))
