-- The names that came with type-level programming clash with none of a program's own.
import Data.Dynamic
import Data.Map (fromList, toList)
import Data.Monoid
import Data.Proxy
import Data.Typeable
import GHC.Exts

data Item = Static | Dynamic | Refl | KProxy | IntRep | SPEC deriving (Show, Enum, Bounded)

class Named a where
  named :: a -> String

instance Named TypeRep where
  named = show

(+#) :: Int -> Int -> Int
a +# b = 10 * a + b

lazy, inline, coerce, eqT, augment :: Int
(lazy, inline, coerce, eqT, augment) = (1, 2, 3, 4, 5)

main :: IO ()
main = do
  print ([minBound ..] :: [Item], toDyn Dynamic, named (typeOf Refl))
  print (lazy +# inline +# coerce +# eqT +# augment, toList (fromList [(1, Any True :: Any)]))
