-- Every function of Data.Map and Data.Map.Strict, on seeded maps.
{-# LANGUAGE CPP #-}
import Check
import Data.List (sort)
import Samples
#ifdef INT_MAP
import qualified Data.IntMap as M
import qualified Data.IntMap.Strict as S

type Table = M.IntMap Int

valid :: Table -> Bool
valid m = m == M.fromList (M.toList m)
#else
import qualified Data.Map as M
import qualified Data.Map.Strict as S

type Table = M.Map Int Int

valid :: Table -> Bool
valid = M.valid
#endif

type Sample = (Int, [(Int, Int)], Table, Table)

samples :: [Sample]
samples = zipWith3 sample (randoms 3 100) keyLists (tail keyLists)
  where
    sample k as bs = (k - 50, entries as, M.fromList (entries as), M.fromList (entries bs))
    entries ks = zip ks (randoms (length ks) 20)

check :: Show a => String -> (Sample -> a) -> IO ()
check name f = digest name (map f samples)

checkMaps :: String -> (Sample -> [Table]) -> IO ()
checkMaps name f = check name (map (\m -> (valid m, m)) . f)

main :: IO ()
main = do
  check "lookup" $ \(k, _, a, _) -> (M.lookup k a, M.member k a, M.notMember k a, a M.!? k, M.findWithDefault 0 k a,
    M.size a, M.null a)
  check "neighbours" $ \(k, _, a, _) -> [M.lookupLT k a, M.lookupLE k a, M.lookupGT k a, M.lookupGE k a, M.lookupMin
    a, M.lookupMax a]
  check "views" $ \(_, _, a, _) -> (M.minView a, M.maxView a, M.minViewWithKey a, M.maxViewWithKey a)
  check "split" $ \(k, _, a, _) -> (M.split k a, M.splitLookup k a, M.unions (M.splitRoot a))
  check "partition" $ \(_, _, a, _) -> (M.partition even a, M.partitionWithKey (<) a)
  check "lists" $ \(_, _, a, _) -> (M.keys a, M.elems a, M.assocs a, M.toDescList a, M.keysSet a)
  check "folds" $ \(_, _, a, _) -> [M.foldr mix 1 a, M.foldl mix 1 a, M.foldr' mix 1 a, M.foldl' mix 1 a, sum a,
    product a, length a]
  check "keyed-folds" $ \(_, _, a, _) -> [M.foldrWithKey mix3 1 a, M.foldlWithKey mix3 1 a, M.foldrWithKey' mix3 1 a,
    M.foldlWithKey' mix3 1 a]
  check "foldMap" $ \(_, _, a, _) -> (M.foldMapWithKey (\j x -> [j, x]) a, foldMap show a, traverse (\x -> ([x], -x))
    a)
  check "submaps" $ \(_, _, a, b) -> [f x y | f <- [M.isSubmapOf, M.isSubmapOfBy (<=), M.disjoint,
    (==), (<)], x <- [a, a `M.difference` b], y <- [b, a <> b]]
  check "text" $ \(_, _, a, _) -> (read (show (Just a)) == Just a, showsPrec 11 a "")
  checkMaps "delete" $ \(k, _, a, _) -> [M.delete k a, M.deleteMin a, M.deleteMax a]
  checkMaps "combine" $ \(_, _, a, b) -> [M.union a b, M.difference a b, M.intersection a b, M.unions [b, a],
    M.compose a b, a <> b, mconcat [a, b]]
  checkMaps "restrict" $ \(_, _, a, b) -> [M.restrictKeys a (M.keysSet b), M.withoutKeys a (M.keysSet b), M.filter odd
    a, M.filterWithKey (>) a]
  checkMaps "keys" $ \(_, _, a, _) -> [M.mapKeys (`div` 3) a, M.mapKeysMonotonic id a]
  checkMaps "lazy fromList" $ \(k, xs, a, _) -> [M.fromList xs, M.fromListWith mix xs, M.fromListWithKey mix3 xs,
    M.fromSet negate (M.keysSet a), M.singleton k 1]
  checkMaps "lazy fromAscList" $ \(_, xs, a, _) -> [M.fromAscList (sort xs), M.fromAscListWith mix (sort xs),
    M.fromAscListWithKey mix3 (sort xs), M.fromDistinctAscList (M.toList a), M.fromList (sort xs)]
  checkMaps "lazy insert" $ \(k, _, a, _) -> [M.insert k 1 a, M.insertWith mix k 1 a, M.insertWithKey mix3 k 1 a]
  checkMaps "lazy update" $ \(k, _, a, _) -> [M.adjust negate k a, M.adjustWithKey mix k a, M.update half k a,
    M.updateWithKey half2 k a, M.alter (maybe (Just 1) half) k a]
  checkMaps "lazy alterF" $ \(k, _, a, _) -> M.alterF (\old -> [Nothing, old, Just 1]) k a
  checkMaps "lazy ends" $ \(k, _, a, _) -> [f (M.insert k 2 a) | f <- [M.updateMin half, M.updateMax half,
    M.updateMinWithKey half2, M.updateMaxWithKey half2]]
  checkMaps "lazy union" $ \(_, _, a, b) -> [M.unionWith mix a b, M.unionWithKey mix3 a b, M.unionsWith mix [a, b, a],
    M.intersectionWith mix a b, M.intersectionWithKey mix3 a b]
  checkMaps "lazy merge" $ \(_, _, a, b) -> [M.differenceWith half2 a b, M.differenceWithKey (\j -> half2 . mix j) a
    b, M.mergeWithKey (const half2) (M.filter odd) (M.map negate) a b]
  checkMaps "lazy map" $ \(_, _, a, _) -> [M.map negate a, M.mapWithKey mix a, M.mapKeysWith mix (`div` 3) a,
    M.mapMaybe half a, M.mapMaybeWithKey half2 a]
  check "lazy lookups" $ \(k, _, a, _) -> [M.insertLookupWithKey mix3 k 1 a, M.updateLookupWithKey half2 k a]
  check "lazy either" $ \(_, _, a, _) -> [M.mapEither side a, M.mapEitherWithKey (\j -> side . mix j) a]
  check "lazy accumulate" $ \(_, _, a, _) -> [M.mapAccum (\s x -> (mix s x, s)) 0 a, M.mapAccumWithKey step 0 a,
    M.mapAccumRWithKey step 0 a]
  check "lazy traverse" $ \(_, _, a, _) -> [M.traverseWithKey (\j x -> ([j], mix j x)) a, M.traverseMaybeWithKey (\j x
    -> ([j], half x)) a]
  checkMaps "strict fromList" $ \(k, xs, a, _) -> [S.fromList xs, S.fromListWith mix xs, S.fromListWithKey mix3 xs,
    S.fromSet negate (M.keysSet a), S.singleton k 1]
  checkMaps "strict fromAscList" $ \(_, xs, a, _) -> [S.fromAscList (sort xs), S.fromAscListWith mix (sort xs),
    S.fromAscListWithKey mix3 (sort xs), S.fromDistinctAscList (M.toList a), S.fromList (sort xs)]
  checkMaps "strict insert" $ \(k, _, a, _) -> [S.insert k 1 a, S.insertWith mix k 1 a, S.insertWithKey mix3 k 1 a]
  checkMaps "strict update" $ \(k, _, a, _) -> [S.adjust negate k a, S.adjustWithKey mix k a, S.update half k a,
    S.updateWithKey half2 k a, S.alter (maybe (Just 1) half) k a]
  checkMaps "strict alterF" $ \(k, _, a, _) -> S.alterF (\old -> [Nothing, old, Just 1]) k a
  checkMaps "strict ends" $ \(k, _, a, _) -> [f (M.insert k 2 a) | f <- [S.updateMin half, S.updateMax half,
    S.updateMinWithKey half2, S.updateMaxWithKey half2]]
  checkMaps "strict union" $ \(_, _, a, b) -> [S.unionWith mix a b, S.unionWithKey mix3 a b, S.unionsWith mix [a, b,
    a], S.intersectionWith mix a b, S.intersectionWithKey mix3 a b]
  checkMaps "strict merge" $ \(_, _, a, b) -> [S.differenceWith half2 a b, S.differenceWithKey (\j -> half2 . mix j) a
    b, S.mergeWithKey (const half2) (M.filter odd) (M.map negate) a b]
  checkMaps "strict map" $ \(_, _, a, _) -> [S.map negate a, S.mapWithKey mix a, S.mapKeysWith mix (`div` 3) a,
    S.mapMaybe half a, S.mapMaybeWithKey half2 a]
  check "strict lookups" $ \(k, _, a, _) -> [S.insertLookupWithKey mix3 k 1 a, S.updateLookupWithKey half2 k a]
  check "strict either" $ \(_, _, a, _) -> [S.mapEither side a, S.mapEitherWithKey (\j -> side . mix j) a]
  check "strict accumulate" $ \(_, _, a, _) -> [S.mapAccum (\s x -> (mix s x, s)) 0 a, S.mapAccumWithKey step 0 a,
    S.mapAccumRWithKey step 0 a]
  check "strict traverse" $ \(_, _, a, _) -> [S.traverseWithKey (\j x -> ([j], mix j x)) a, S.traverseMaybeWithKey (\j
    x -> ([j], half x)) a]
  laziness "lazy" [M.singleton 1 u, M.fromList [(1, u)], M.fromList [(1, u), (1, 2)], M.fromListWith const [(1, u),
    (1, 2)], M.fromListWith (\_ _ -> 1) [(1, 2), (1, u)], M.fromAscList [(1, u)], M.fromAscListWith (\_ _ -> u) [(1,
    1), (1, 2)], M.fromDistinctAscList [(1, u)], M.fromSet (const u) (M.keysSet one), M.insert 2 u one, M.insertWith
    (\_ old -> old) 1 u one, M.insertWith (+) 1 u one, M.insertWith (+) 2 u one, M.adjust (const u) 1 one, M.adjust
    (const u) 2 one, M.update (const (Just u)) 1 one, M.alter (const (Just u)) 2 one, head (M.alterF (const [Just u])
    2 one), M.updateMin (const (Just u)) one, M.unionWith (\_ _ -> u) one one, M.unionWith const bad M.empty,
    M.intersectionWith (\_ _ -> u) one one, M.differenceWith (\_ _ -> Just u) one one, M.map (const u) one, M.map
    (const 1) bad, M.mapMaybe (const (Just u)) one, fst (M.mapEither (const (Left u) :: Int -> Either Int Int) one),
    snd (M.mapAccum (\s _ -> (s, u)) 'a' one), head (M.traverseWithKey (\_ _ -> [u]) one), M.insert 2 2 bad, M.insert
    u 1 M.empty, M.delete u M.empty]
  laziness "strict" [S.singleton 1 u, S.fromList [(1, u)], S.fromList [(1, u), (1, 2)], S.fromListWith const [(1, u),
    (1, 2)], S.fromListWith (\_ _ -> 1) [(1, 2), (1, u)], S.fromAscList [(1, u)], S.fromAscListWith (\_ _ -> u) [(1,
    1), (1, 2)], S.fromDistinctAscList [(1, u)], S.fromSet (const u) (M.keysSet one), S.insert 2 u one, S.insertWith
    (\_ old -> old) 1 u one, S.insertWith (+) 1 u one, S.insertWith (+) 2 u one, S.adjust (const u) 1 one, S.adjust
    (const u) 2 one, S.update (const (Just u)) 1 one, S.alter (const (Just u)) 2 one, head (S.alterF (const [Just u])
    2 one), S.updateMin (const (Just u)) one, S.unionWith (\_ _ -> u) one one, S.unionWith const bad M.empty,
    S.intersectionWith (\_ _ -> u) one one, S.differenceWith (\_ _ -> Just u) one one, S.map (const u) one, S.map
    (const 1) bad, S.mapMaybe (const (Just u)) one, fst (S.mapEither (const (Left u) :: Int -> Either Int Int) one),
    snd (S.mapAccum (\s _ -> (s, u)) 'a' one), head (S.traverseWithKey (\_ _ -> [u]) one), S.insert 2 2 bad, S.insert
    u 1 M.empty, S.delete u M.empty]
  mapM_ attempt [none M.! 1, maximum none, minimum none, foldr1 mix none]
  mapM_ attempt [M.findMin none, M.findMax none, fst (M.deleteFindMin none), fst (M.deleteFindMax none)]
  mapM_ attempt [snd (M.deleteFindMin none), M.deleteMax none, M.updateMin half none, S.updateMax half none]
  print [M.isProperSubmapOf x y | x <- [none, one], y <- [none, one, M.insert 2 2 one]]
#ifndef INT_MAP
  check "positions" $ \(k, _, a, _) -> (M.lookupIndex k a, [M.elemAt i a | i <- [0 .. M.size a - 1]], M.splitAt k a,
    M.spanAntitone (< k) a)
  checkMaps "cuts" $ \(k, _, a, _) -> [M.take (k `div` 2) a, M.drop (k `div` 2) a, M.takeWhileAntitone (< k) a,
    M.dropWhileAntitone (< k) a, fst (M.split k a), snd (M.split k a)]
  checkMaps "at" $ \(_, _, a, _) -> [f i a | i <- [0, 3 .. M.size a - 1], f <- [M.deleteAt, M.updateAt half2,
    S.updateAt half2]]
  checkMaps "descending" $ \(_, xs, _, _) -> [f (reverse (sort xs)) | f <- [M.fromDescList, S.fromDescList,
    M.fromDescListWith mix, S.fromDescListWithKey mix3]]
  checkMaps "lopsided" $ \(k, _, a, _) -> let big = M.fromList (zip [k .. 200] [0 ..]) in [M.union big a, big `M.difference` a,
    M.filter (\x -> x < 5 || x > 99) big]
  mapM_ attempt [M.findIndex 2 one, fst (M.elemAt 1 one), M.size (M.deleteAt 1 one), M.size (M.updateAt half2 1 one)]
#endif
  where
    u = error "evaluated" :: Int
    none = M.empty :: Table
    one = M.singleton 1 1 :: Table
    bad = M.singleton 1 u :: Table
