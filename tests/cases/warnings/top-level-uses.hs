-- What counts as a use at the top level of a program with no header.
import Data.Coerce
import Data.Functor.Identity (Identity(Identity))
data A = A1 | A2 {fa :: Int, fb :: Int} | A3 deriving Show
data B = B1 | B2 deriving (Enum, Bounded)
data C = C1 Int | C2 deriving Read
data D = D1 {_d :: Int, dd :: Int}
data E = E
type F = Int
class K a where { k :: a -> Int; k2 :: a -> Int }
class L a where { l :: a -> Int }
instance L E where l _ = helper
helper :: Int
helper = 1
data G = G H
data H = H
f :: G -> Int
f (G H) = f undefined
data I = I1 | I2 deriving Eq
data J = J1 | J2 deriving Ord
instance Eq J where _ == _ = True
newtype N = N Int
data R = R {r1 :: Int, r2 :: Int, r3 :: Int, r4 :: Int}
data M = M1 | M2
_u :: Int
_u = u2
u2 :: Int
u2 = 1
(p1, p2) = ('a', 'b')
main :: IO ()
main = do
  print (A1, p1, coerce (1::Int) `asTypeOf` (undefined :: N) `seq` ())
  print (r1 (R {r1 = 1, r2 = 2, r3 = 3, r4 = 1}))
  print (case M1 of { M2 -> 'a'; _ -> 'b' }, coerce (undefined :: Identity Int) :: Int)
