-- The default methods and the standard instances of the classes from Semigroup to Traversable, and of Ix.
import Control.Applicative
import Control.Monad
import Control.Monad.ST
import Data.Foldable
import Data.Functor
import Data.Functor.Identity
import Data.IORef
import Data.Ix
import Data.Monoid
import Data.Ord
import Data.STRef
import Data.Traversable

data Tree a = Leaf a | Fork (Tree a) (Tree a) deriving Show

instance Functor Tree where fmap = fmapDefault

instance Foldable Tree where foldMap = foldMapDefault

instance Traversable Tree where
  traverse f (Leaf x) = Leaf <$> f x
  traverse f (Fork left right) = Fork <$> traverse f left <*> traverse f right

folds :: Foldable t => t Int -> IO ()
folds xs = do
  print (toList xs, length xs, null xs, sum xs, product xs, 2 `elem` xs, find even xs, foldMap show xs,
      foldMap' show xs)
  print [fold (-) 100 xs | fold <- [foldr, foldl, foldr', foldl']]
  unless (null xs) $ print (foldr1 (-) xs, foldl1 (-) xs, maximum xs, minimum xs, maximumBy (comparing odd) xs)
  print (foldlM (\total x -> (show x, total - x)) 0 xs, foldrM (\x total -> (show x, x - total)) 0 xs)

main :: IO ()
main = do
  let tree = Fork (Fork (Leaf 3) (Leaf 2)) (Fork (Leaf 7) (Leaf 5))
  folds tree >> folds [4, 1, 2] >> folds (Just 2) >> folds (Left 'x') >> folds ('x',
      3) >> folds (Identity 2) >> folds (ZipList [1, 2])
  print (mapAccumL (\n x -> (n + 1, (n, x))) 0 tree, mapAccumR (\n x -> (n + x, n)) 0 tree, tree $> 'a')
  print (take 3 (toList (let endless = Fork (Leaf 1) endless in endless)),
      sequenceA [ZipList [1, 2], ZipList [3, 4, 5]])
  print (sequence [[1, 2], [3, 4]], traverse (\x -> [x, -x]) (Just 1), sequenceA [(+ 1), (* 2)] 5,
      mapM Left [1, 2] :: Either Int [()])
  print (filterM (const [False, True]) "abc", replicateM 2 "ab",
      zipWithM (\a b -> guard (a < b) $> b) [1, 2] [2, 3, 0] :: Maybe [Int])
  print (msum [Nothing, Just 1, Just 2], asum ["a", "b"], mfilter odd (Just 2), optional [1], [1, 2] <* "ab",
      [1, 2] <**> [(+ 1), negate])
  print (join (+) 2, (Just >=> Just . succ) 1, liftM3 (,,) "a" "bc" "d", mapAndUnzipM (\x -> Just (x, -x)) [1, 2],
      ("a", 1) >>= \x -> ("b", x + 1))
  print (mconcat [(Sum 1, [1], Just "a", LT), (Sum 2, [2], Nothing, GT)], (show <> const "!") 1,
      appEndo (foldMap (Endo . (:)) "ab") "")
  print (foldMap (First . Just) [1 ..], foldMap (Last . Just) [1, 2], foldMap (Dual . show) [1, 2],
      foldMap (Any . even) [1 ..], getAp (foldMap (Ap . Just . show) [1, 2]))
  print (compare (Down 1) (Down 2), max (Down 1) (Down 2), ZipList "ab" <|> ZipList "xyz",
      getConst (traverse (\x -> Const [x]) tree))
  print (range ((0, 'a', False), (1, 'b', True)), index ((1, 1), (3, 4)) (2, 3), rangeSize ((2, 1), (1, 3)),
      rangeSize ('a', 'z'), inRange (LT, EQ) GT)
  print (index ((0, 0, 0, 0, 0), (1, 2, 3, 4, 5)) (1, 1, 1, 1, 1), minBound :: (Bool, (), Ordering), [LT ..],
      [True, False ..], ['a', 'e' .. 'z'])
  print (runST (newSTRef 0 >>= \r -> for_ [1 .. 100] (modifySTRef' r . (+)) >> readSTRef r),
      take 3 (runST (fixST (pure . (1 :)))))
  counter <- newIORef 0
  replicateM 3 (atomicModifyIORef' counter (\n -> (n + 1, n))) >>= print
  (putStr "a" $> "b") <> (putStr "c" $> "d") >>= putStrLn
