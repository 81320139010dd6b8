-- Pattern synonyms through imports and bundles, and with the extensions that change what a pattern means.
{-# LANGUAGE Arrows, NoMonomorphismRestriction, PatternSynonyms, RecursiveDo, ViewPatterns #-}
import Control.Arrow (returnA)
import Control.Exception
import qualified Data.Set as Set
import Eager
import Lists
import Passed (Maybe (..), Shape (Square, side), pattern Dot)
import Rebound
import qualified Shapes as S hiding (pattern Dot)

pattern Next n <- ((\x -> (x > 0, x - 1)) -> (True, n))
pattern Halves a b <- ((\x -> (x / 2, x / 2)) -> (a, b))

Halves left right = 3

outcome :: a -> IO String
outcome x = either (\(ErrorCall message) -> message) (const "value") <$> try (evaluate x)

main :: IO ()
main = do
  print (Square 2, side Dot, (Dot) {side = 3}, S.Wide {S.width = 4}, [w | S.Wide w <- [Dot, Square 1]], None :: Maybe ())
  mapM outcome [Boxed (error "boxed"), Made (error "made"), case error "same" of Same _ -> None] >>= print
  print (Two 2 1 :: Set.Set Int, [a | One a <- [Set.fromList "aa", Set.fromList "ab"]], [b | Two _ b <- ["xy"]])
  print (Three, [() | Three <- ["3", "4"]], [n | Next n <- [0, 5]], left :: Double, right :: Rational)
  print ((proc (Square n) -> case n of Next m -> returnA -< m; _ -> returnA -< 9) (Square 4))
  rec Boxed ones <- pure (Just (1 : ones))
  print (take 2 ones)
