-- | Trees in which a node has any number of children.
module Data.Tree where

import Cem.Lex (Lexeme (..))
import Cem.Lifted
import Cem.Read (parens, reset)
import Control.Monad (ap)
import Control.Monad.Fix
import Control.Monad.Zip
import Data.Foldable (toList)
import Data.Traversable (mapAccumL)

{-# NEWER edges, leaves #-}

data Tree a = Node {rootLabel :: a, subForest :: [Tree a]}
  deriving (Eq, Ord, Read, Show, Functor, Foldable, Traversable)

type Forest a = [Tree a]

instance Applicative Tree where
  pure label = Node label []
  (<*>) = ap

instance MonadZip Tree where
  mzipWith f (Node a as) (Node b bs) = Node (f a b) (zipWith (mzipWith f) as bs)

instance Monad Tree where
  Node label children >>= f = case f label of
    Node new grafted -> Node new (grafted ++ map (>>= f) children)

-- | Each node's label is tied to itself, in the tree that the function gives for it.
instance MonadFix Tree where
  mfix f = Node label [mfix ((!! position) . subForest . f) | (position, _) <- zip [0 ..] children]
    where
      Node label children = f label

instance Eq1 Tree where
  liftEq same (Node a as) (Node b bs) = same a b && liftEq (liftEq same) as bs

instance Ord1 Tree where
  liftCompare order (Node a as) (Node b bs) = order a b <> liftCompare (liftCompare order) as bs

instance Show1 Tree where
  liftShowsPrec one several _ (Node label children) =
    showString "Node {rootLabel = " . one 0 label . showString ", subForest = "
      . liftShowList one several children . showChar '}'

instance Read1 Tree where
  liftReadPrec one several = parens $ do
    mapM_ expectP [Ident "Node", Punc "{", Ident "rootLabel", Punc "="]
    label <- reset one
    mapM_ expectP [Punc ",", Ident "subForest", Punc "="]
    Node label <$> liftReadListPrec one several <* expectP (Punc "}")

leaves :: Tree a -> [a]
leaves tree = go tree []
  where
    go (Node label children) later = if null children then label : later else foldr go later children

-- | Each parent's label with each of its children's, in pre-order.
edges :: Tree a -> [(a, a)]
edges tree = go tree []
  where
    go (Node label children) later = foldr (\child rest -> (label, rootLabel child) : go child rest) later children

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
