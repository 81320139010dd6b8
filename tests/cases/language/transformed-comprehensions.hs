-- `then`, `then group`, and branches in parallel, over lists; `rec` and `mdo` with segments.
{-# LANGUAGE ParallelListComp, RecordWildCards, RecursiveDo, TransformListComp #-}
import Data.Function (on)
import Data.List (groupBy, inits, sortOn)

groupOn :: Ord b => (a -> b) -> [a] -> [[a]]
groupOn key = groupBy ((==) `on` key) . sortOn key

data Worker = Worker {name, team :: String, pay :: Int}

staff :: [Worker]
staff = [Worker "Ada" "red" 30, Worker "Bo" "blue" 20, Worker "Cy" "red" 25, Worker "Di" "green" 5]

main :: IO ()
main = do
  print [(head team, sum pay, name) | Worker {..} <- staff, then group by team using groupOn
                                    , then sortOn by negate (sum pay), then take 2]
  print [x | x <- "abc", then group using inits]
  print [(x, y) | x <- [1, 2, 3], let y = x * x, then reverse, odd y, then takeWhile by x > 1]
  print [(x, y, z) | x <- [1 ..], even x | y <- "abc", then reverse | _ <- [(), ()], z <- [True, False]]
  print [() | _ <- "ab" | _ <- "abc"]
  -- The first segment ends before `print`, which can therefore force it.
  mdo let twice x = (x, x)
      xs <- return (1 : map (+ 1) (take 3 xs))
      print (xs, twice 'a', twice True)
      ys <- return (take 2 zs)
      rec zs <- return (0 : ws)
          let ws = 9 : ys
      print (ys, zs)
  rec {}
  rec { (p, q) <- return (1 : take 2 q, 2 : take 2 p) }
  print p
