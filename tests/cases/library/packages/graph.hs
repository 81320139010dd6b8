-- Data.Graph on seeded graphs. The order of every result is GHC's.
import Check
import Data.Containers.ListUtils
import Data.Graph

edgeLists :: [[Edge]]
edgeLists = chunks (take 150 (randoms 1 25)) (zip (randoms 2 12) (drop 7 (randoms 3 12)))

check :: Show a => String -> (Graph -> a) -> IO ()
check name f = digest name (map (f . buildG (0, 11)) edgeLists)

main :: IO ()
main = do
  check "parts" $ \g -> (vertices g, edges g, outdegree g, indegree g, transposeG g)
  check "search" $ \g -> (dff g, dfs g [5, 2], reachable g 3, path g 1 2)
  check "order" $ \g -> (topSort g, reverseTopSort g)
  check "components" components
  check "strong" scc
  check "biconnected" $ \g -> bcc (buildG (0, 11) (edges g ++ edges (transposeG g)))
  check "keyed" $ \g -> stronglyConnComp [(show v, -v, [-w | (u, w) <- edges g, u == v]) | v <- [0 .. 9]]
  let (graph, entry, vertex) = graphFromEdges [("b", 'b', "az"), ("a", 'a', "ab")]
  print (graph, entry 1, map vertex "abz", flattenSCCs (stronglyConnCompR [((), 1, [1]), ((), 2, [1])]))
  print (length (topSort (buildG (0, 50000) (zip [0 .. 49999] [1 ..]))))
  print (take 3 (nubOrd (cycle "abac")), nubOrdOn even [1 .. 9], nubInt [3, 1, 3], nubIntOn length ["a", "b", ""])
