import Prelude hiding ((.), lookup)
import qualified Prelude as P

infixr 9 .
(.) :: (b -> c) -> (a -> b) -> a -> c
(f . g) x = f (g x)

infixl 6 :+, `minus`
data Sum = Int :+ Int deriving Show

minus :: Int -> Int -> Int
a `minus` b = a - b

(!) :: [a] -> Int -> a
(x : _) ! 0 = x
(_ : xs) ! n = xs ! (n - 1)

class Joinable a where
  infixr 2 <+>
  (<+>) :: a -> a -> a
  x <+> _ = x

instance Joinable Int where x <+> y = x - y

lookup :: Int
lookup = 7

main :: IO ()
main = do
  print ((succ . succ) 1, (succ P.. pred) 1, 10 `minus` 2 `minus` 3, 1 * 2 :+ 3 * 4, "abc" ! 1, "abc"!2)
  print (10 <+> 2 <+> (3 :: Int), Main.lookup, P.lookup 1 [(1, 'a')])
  let infixr 6 #
      a # b = a - b
  print (10 # 2 # 3, - 2 ^ 2, -5 `mod` 3, (`minus` 1) 3, (subtract 1 . negate) 4, (- 1 +) 2, (: []) 1, (1 == - 1))
  print ((,,) 1 2 3, (+ 1 * 2) 3, (1 + 2 +) 3, (\x -> x + 1) `map` [1], 1 + if True then 1 else 2 + 3)
