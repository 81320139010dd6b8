-- Data.Complex, Data.Tree, Data.List.NonEmpty, Data.Semigroup and Data.Bifunctor.
import Check
import Data.Bifunctor
import Data.Complex
import Data.List.NonEmpty (NonEmpty (..))
import qualified Data.List.NonEmpty as N
import Data.Semigroup
import Data.Tree

points :: [Complex Double]
points = [x :+ y | x <- parts, y <- parts]
  where
    parts = [-2.5, -0.3, -0.0, 0, 0.7, 3]

-- The last digits depend on the C library.
rounded :: Complex Double -> Complex Integer
rounded = fmap (round . (* 1e9))

main :: IO ()
main = do
  digest "field" [[z + w, z - w, z * w, z / w] | z <- points, w <- points]
  digest "polar" [(magnitude z, abs z, signum z, sqrt z, conjugate z) | s <- [1, 1e-200, 1e200], z <- map (fmap (* s)) points]
  sequence_
    [ digest name [rounded (f z) | z <- points, z /= 0]
    | (name, f) <-
        zip (words "exp log sin cos tan sinh cosh tanh asin acos atan asinh acosh atanh power polar")
          [exp, log, sin, cos, tan, sinh, cosh, tanh, asin, acos, atan, asinh, acosh, atanh, (** (1 :+ 2)), uncurry mkPolar . polar]
    ]
  print ([z ** w | z <- [0, (1 / 0) :+ 0], w <- [0, 1, -1, 0 :+ 1 :: Complex Double]], read "1 :+ (-2)" :: Complex Float)
  let tree = unfoldTree (\n -> (n, [n - 2, n - 3 .. 0])) 4 :: Tree Int
      logged n = ([n], (n, [n - 1, n - 2 .. 1 :: Int]))
  print (tree, flatten tree, levels tree, foldTree (\x ys -> x - sum ys) tree, read (show tree) == tree)
  print (flatten ((,) <$> tree <*> Node 'a' [pure 'b']), flatten (tree >>= \n -> Node n [pure (-n)]))
  print (fmap flatten (unfoldTreeM logged 4), fmap flatten (unfoldTreeM_BF logged 4))
  putStr (drawForest [show <$> tree, Node "a\nb" [Node "c\nd" [Node "" []], Node "e" []]])
  let lists = [x :| xs | x : xs <- chunks [1 .. 9] (randoms 1 4)]
  digest "reshape" [map ($ l) [N.reverse, N.sort, N.nub, N.intersperse 9, N.scanl1 (-), N.scanr1 (-), N.sortWith negate, N.cons 1, N.insert 2 . N.tail] | l <- lists]
  digest "parts" [(N.uncons l, N.init l, N.last l, N.span even l, N.partition odd l, N.splitAt 2 l, N.tails l, N.inits l) | l <- lists]
  digest "groups" [(N.group l, N.groupAllWith1 even l, N.groupBy1 (<) l, N.transpose (l :| take 3 lists), N.zip l (N.iterate succ 'a')) | l <- lists]
  print (N.unfoldr (\n -> (n, if n > 2 then Nothing else Just (n + 1))) 0, N.take 5 (N.cycle (1 :| [2])), N.xor (True :| [True, True]))
  mapM_ attempt [N.head (N.fromList []), (1 :| []) N.!! 1, (1 :| []) N.!! (-1), getMax (stimes 0 (Max 1))]
  print (sconcat (fmap (\x -> (Min x, Max x, First x, Last x)) (2 :| [1, 3, 0])), mempty :: Min Int, mtimesDefault 2 "ab")
  print (Min (Arg 0 'a') <> Min (Arg 0 'b'), Max (Arg 0 'a') <> Max (Arg 0 'b'), Option (Just "a") <> mempty, take 3 (cycle1 "ab"))
  print (bimap succ show (1, 2), first succ (Left 1 :: Either Int ()), second succ (1, 2, 3), bimap (const 1) (const 2) (undefined :: ((), ())))
