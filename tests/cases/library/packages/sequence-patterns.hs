{-# LANGUAGE OverloadedStrings #-}
-- The patterns of Data.Sequence, and literals of packed strings.
import qualified Data.ByteString.Char8 as Bytes
import Data.Sequence (Seq (..), fromList)
import Data.Text (Text)
import qualified Data.Text as Text
import qualified Data.Text.IO as Text

palindrome :: Eq a => Seq a -> Bool
palindrome (first :<| (middle :|> final)) = first == final && palindrome middle
palindrome _ = True

-- The nodes of a binary heap in breadth-first order.
visit :: Seq Int -> [Int]
visit Empty = []
visit (n :<| queue) = n : visit (if n < 5 then queue :|> 2 * n :|> 2 * n + 1 else queue)

greet :: Text -> Text
greet "" = "nobody"
greet name = "hello, " <> Text.toTitle name

main :: IO ()
main = do
  print (map palindrome ["", "abcba", "abca", fromList (['a' .. 'z'] ++ ['z', 'y' .. 'a'])], visit (1 :<| Empty))
  let front :|> final = foldr (:<|) Empty [1, 2, 3 :: Int]
  print (front, final, [x | x :<| _ <- [front, Empty]])
  mapM_ (Text.putStrLn . greet) (Text.splitOn "," "ada,,λ")
  Bytes.putStrLn (Bytes.intercalate "-" (Bytes.words "a b"))
