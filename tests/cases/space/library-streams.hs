-- Library functions that consume a long list must not keep it, nor pile up thunks behind it.
import Control.Exception
import Control.Monad
import Data.Either
import Data.Foldable
import Data.IORef
import Data.List
import Data.Maybe
import System.Environment

main :: IO ()
main = do
  [size] <- map read <$> getArgs
  let numbers :: Int -> [Int]
      numbers from = [from .. size]
      text c = replicate size c
  print [last (numbers 1), last (init (numbers 2)), numbers 3 !! (size - 3), maximum (numbers 4), minimum (numbers 5)]
  print [maximumBy compare (numbers 6), foldl1' (+) (numbers 7), last (scanl' (+) 0 (numbers 8)), length (tails (numbers 9))]
  print [fromJust (elemIndex size (numbers 10)), last (findIndices even (numbers 11)), sum (intersperse 1 (numbers 12))]
  print [[size] `isSuffixOf` numbers 13, [size] `isInfixOf` numbers 14, [size] `isSubsequenceOf` numbers 15]
  print (map length (lines (text 'a' ++ "\nb")), map length (words (text 'b' ++ " c")), map length (group (text 'c' ++ "d")))
  print (length (unwords (words (text 'd'))), length (unlines (lines (text '\n'))), length (show (text 'e')), length (show (numbers 16)))
  print (length (intercalate ", " [text 'f', text 'g']), map length (transpose [[1], [2]]), sum (map sum (transpose [numbers 17, numbers 18])))
  case span (< size) (numbers 19) of (front, back) -> print (length front) >> print back
  case splitAt size (numbers 0) of (front, back) -> print (length front) >> print back
  case partition (< size) (numbers 20) of (front, back) -> print (length front) >> print back
  case partitionEithers (map Left (numbers 21) ++ [Right ()]) of (front, back) -> print (length front) >> print back
  print (last [1 .. fromIntegral size :: Double], last [1 .. toInteger size], length (dropWhileEnd odd (numbers 22)))
  counter <- newIORef 0
  replicateM_ size (modifyIORef' counter (+ 1))
  for_ (numbers 23) (writeIORef counter)
  zipWithM_ (const (writeIORef counter)) (numbers 24) (numbers 25)
  foldM (\total x -> pure $! total + x) 0 (numbers 26) >>= print
  forever (readIORef counter >>= \n -> if n == 0 then throwIO Underflow else writeIORef counter (n - 1))
    `catch` \problem -> print (problem :: ArithException)
  writeFile "/tmp/cem-library-streams.txt" (text 'h')
  readFile "/tmp/cem-library-streams.txt" >>= print . length
