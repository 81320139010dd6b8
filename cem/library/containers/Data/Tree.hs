-- | Trees in which a node has any number of children.
module Data.Tree where

import Control.Monad (ap)
import Control.Monad.Zip
import Data.Foldable (toList)
import Data.Traversable (mapAccumL)

data Tree a = Node {rootLabel :: a, subForest :: [Tree a]}
  deriving (Eq, Read, Show, Functor, Foldable, Traversable)

type Forest a = [Tree a]

instance Applicative Tree where
  pure label = Node label []
  (<*>) = ap

instance MonadZip Tree where
  mzipWith f (Node a as) (Node b bs) = Node (f a b) (zipWith (mzipWith f) as bs)

instance Monad Tree where
  Node label children >>= f = case f label of
    Node new grafted -> Node new (grafted ++ map (>>= f) children)

-- | The labels in pre-order.
flatten :: Tree a -> [a]
flatten = toList

levels :: Tree a -> [[a]]
levels tree = go [tree]
  where
    go [] = []
    go level = map rootLabel level : go (concatMap subForest level)

foldTree :: (a -> [b] -> b) -> Tree a -> b
foldTree f (Node label children) = f label (map (foldTree f) children)

unfoldTree :: (b -> (a, [b])) -> b -> Tree a
unfoldTree grow seed = Node label (unfoldForest grow seeds)
  where
    (label, seeds) = grow seed

unfoldForest :: (b -> (a, [b])) -> [b] -> [Tree a]
unfoldForest = map . unfoldTree

unfoldTreeM :: Monad m => (b -> m (a, [b])) -> b -> m (Tree a)
unfoldTreeM grow seed = grow seed >>= \(label, seeds) -> Node label <$> unfoldForestM grow seeds

unfoldForestM :: Monad m => (b -> m (a, [b])) -> [b] -> m [Tree a]
unfoldForestM = mapM . unfoldTreeM

unfoldTreeM_BF :: Monad m => (b -> m (a, [b])) -> b -> m (Tree a)
unfoldTreeM_BF grow seed = head <$> unfoldForestM_BF grow [seed]

-- | Grows a whole level, then all the levels below it, and hands each parent its share of those.
unfoldForestM_BF :: Monad m => (b -> m (a, [b])) -> [b] -> m [Tree a]
unfoldForestM_BF _ [] = return []
unfoldForestM_BF grow seeds = do
  level <- mapM grow seeds
  below <- unfoldForestM_BF grow (concatMap snd level)
  return (snd (mapAccumL adopt below level))
  where
    adopt trees (label, own) = let (children, rest) = splitAt (length own) trees in (rest, Node label children)

drawTree :: Tree String -> String
drawTree = unlines . foldTree (\label children -> lines label ++ hang children)
  where
    hang [] = []
    hang [final] = "|" : indent "`- " "   " final
    hang (child : rest) = "|" : indent "+- " "|  " child ++ hang rest
    indent _ _ [] = []
    indent top margin (line : others) = (top ++ line) : map (margin ++) others

drawForest :: [Tree String] -> String
drawForest = concatMap (\tree -> drawTree tree ++ "\n")
