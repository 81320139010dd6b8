-- | Directed graphs as tables of neighbours, and what a depth-first search finds in them.
module Data.Graph
  ( Graph, Bounds, Edge, Vertex, Table, graphFromEdges, graphFromEdges', buildG, vertices, edges, outdegree, indegree,
    transposeG, dfs, dff, topSort, reverseTopSort, components, scc, bcc, reachable, path, SCC (..), stronglyConnComp,
    stronglyConnCompR, flattenSCC, flattenSCCs, Tree (..), Forest
  ) where

import Cem.Lifted
import Cem.Monad ((<|>))
import Control.Monad (foldM)
import Control.Monad.ST
import Data.Array
import Data.Array.ST
import Data.Foldable (toList)
import Data.List (sortOn)
import Data.Maybe (mapMaybe)
import Data.Tree (Forest, Tree (..), flatten)
import Data.Tuple (swap)

type Vertex = Int
type Edge = (Vertex, Vertex)
type Bounds = (Vertex, Vertex)
type Table a = Array Vertex a
type Graph = Array Vertex [Vertex]

-- Making a graph

buildG :: Bounds -> [Edge] -> Graph
buildG = accumArray (flip (:)) []

transposeG :: Graph -> Graph
transposeG graph = buildG (bounds graph) (map swap (edges graph))

-- | Numbers the nodes in the order of their keys. An edge to a key that no node has is dropped.
graphFromEdges :: Ord key => [(node, key, [key])] -> (Graph, Vertex -> (node, key, [key]), key -> Maybe Vertex)
graphFromEdges entries = (fmap (\(_, _, targets) -> mapMaybe vertexOf targets) table, (table !), vertexOf)
  where
    table = listArray (0, length entries - 1) (sortOn keyOf entries)
    keyOf (_, key, _) = key
    vertexOf key = uncurry search (bounds table)
      where
        search low high
          | low > high = Nothing
          | otherwise = let middle = (low + high) `div` 2 in case compare key (keyOf (table ! middle)) of
              LT -> search low (middle - 1)
              EQ -> Just middle
              GT -> search (middle + 1) high

graphFromEdges' :: Ord key => [(node, key, [key])] -> (Graph, Vertex -> (node, key, [key]))
graphFromEdges' entries = case graphFromEdges entries of (graph, entryOf, _) -> (graph, entryOf)

-- Its parts

vertices :: Graph -> [Vertex]
vertices = indices

edges :: Graph -> [Edge]
edges = concatMap sequence . assocs

outdegree, indegree :: Graph -> Array Vertex Int
outdegree = fmap length
indegree = outdegree . transposeG

-- Searching

-- | A tree for each of the vertices that no earlier tree has reached.
dfs :: Graph -> [Vertex] -> Forest Vertex
dfs graph roots = runST (newArray (bounds graph) False >>= \seen -> explore graph seen roots)

explore :: Graph -> STUArray s Vertex Bool -> [Vertex] -> ST s (Forest Vertex)
explore graph seen = fmap reverse . foldM visit []
  where
    visit trees vertex = readArray seen vertex >>= \case
      True -> pure trees
      False -> writeArray seen vertex True >> (: trees) . Node vertex <$> explore graph seen (graph ! vertex)

dff :: Graph -> Forest Vertex
dff graph = dfs graph (vertices graph)

reachable :: Graph -> Vertex -> [Vertex]
reachable graph start = concatMap flatten (dfs graph [start])

path :: Graph -> Vertex -> Vertex -> Bool
path graph from to = to `elem` reachable graph from

-- | The vertex that the search leaves last comes first.
topSort, reverseTopSort :: Graph -> [Vertex]
topSort = foldl leave [] . dff
  where
    leave earlier (Node vertex children) = vertex : foldl leave earlier children
reverseTopSort = reverse . topSort

-- Components

undirected :: Graph -> Graph
undirected graph = buildG (bounds graph) (edges graph ++ map swap (edges graph))

-- | The connected components, and the strongly connected ones, of which each comes after those that it reaches.
components, scc :: Graph -> Forest Vertex
components = dff . undirected
scc graph = dfs graph (topSort (transposeG graph))

-- | The biconnected components of a graph that has each edge in both directions.
bcc :: Graph -> Forest [Vertex]
bcc graph = [block root part | Node root children <- forest, part <- map partAt children]
  where
    forest = dff graph
    order = array (bounds graph) (zip (concatMap flatten forest) [0 :: Int ..])
    block top (Part _ members hanging) = Node (top : members) hanging
    partAt (Node vertex children) =
      Part (minimum (map (order !) (vertex : graph ! vertex) ++ map earliest parts))
        (vertex : concat [members | part@(Part _ members _) <- parts, escapes part])
        (concat [if escapes part then hanging else [block vertex part] | part@(Part _ _ hanging) <- parts])
      where
        parts = map partAt children
        escapes part = earliest part < order ! vertex
    earliest (Part position _ _) = position

-- | Of a subtree of the search: how early a vertex it has an edge to, its members of the block that its parent is in,
-- and the blocks that hang from those.
data Part = Part Int [Vertex] (Forest [Vertex])

data SCC vertex = AcyclicSCC vertex | CyclicSCC [vertex]
  deriving (Eq, Show, Read, Functor, Foldable, Traversable)

flattenSCC :: SCC vertex -> [vertex]
flattenSCC = toList

flattenSCCs :: [SCC vertex] -> [vertex]
flattenSCCs = concatMap toList

stronglyConnComp :: Ord key => [(node, key, [key])] -> [SCC node]
stronglyConnComp = map (fmap (\(node, _, _) -> node)) . stronglyConnCompR

stronglyConnCompR :: Ord key => [(node, key, [key])] -> [SCC (node, key, [key])]
stronglyConnCompR entries = map (fmap entryOf . component . flatten) (scc graph)
  where
    (graph, entryOf) = graphFromEdges' entries
    component [vertex] | vertex `notElem` graph ! vertex = AcyclicSCC vertex
    component members = CyclicSCC members

instance Eq1 SCC where
  liftEq same (AcyclicSCC a) (AcyclicSCC b) = same a b
  liftEq same (CyclicSCC as) (CyclicSCC bs) = liftEq same as bs
  liftEq _ _ _ = False

instance Show1 SCC where
  liftShowsPrec one _ outer (AcyclicSCC vertex) = showsUnaryWith one "AcyclicSCC" outer vertex
  liftShowsPrec _ several outer (CyclicSCC members) = showsUnaryWith (const several) "CyclicSCC" outer members

instance Read1 SCC where
  liftReadPrec one several =
    readData (readUnaryWith one "AcyclicSCC" AcyclicSCC <|> readUnaryWith several "CyclicSCC" CyclicSCC)
