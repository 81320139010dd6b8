-- What pattern synonyms evaluate and when, their forms of syntax, and records.
{-# LANGUAGE BangPatterns, NamedFieldPuns, OverloadedStrings, PatternSynonyms, RecordWildCards, ViewPatterns #-}
{-# LANGUAGE ScopedTypeVariables #-}
import Control.Exception
import Data.Sequence (Seq (..))
import Data.String

pattern Pair :: Bool -> Bool -> [Bool]
pattern Pair x y = [x, y]
pattern Anything x = x
pattern Strict x <- !x where Strict !x = x
pattern Banged x <- Just !x where Banged x = Just x
pattern Lazy a b <- ~(a, b)
pattern Whole all first <- all@(first : _)
pattern Minus = -1
pattern Greeting :: (Eq a, IsString a) => a
pattern Greeting = "hi"
pattern Typed x = Left (x :: Int)

infixr 5 `Then`
infixl 6 :+
pattern x `Then` xs = x : xs
pattern (:+) a b = (a, b)

pattern Succ :: Int -> Int
pattern Succ n <- (\m -> (m > 0, m - 1) -> (True, n))
  where
    Succ 0 = one where one = 1
    Succ n | n > 0 = 1 + Succ (n - 1)

pattern Point :: Int -> Int -> (Int, Int)
pattern Point {px, py} = (px, py)
pattern Present {content} = Just content
pattern Head {front} <- front : _
pattern Scaled :: (Eq a, Fractional a) => a -> a
pattern Scaled {half} <- ((/ 2) -> half) where Scaled h = h * 2

data Person = Person {name :: String, age :: Int} deriving Show
pattern Baby n = Person {name = n, age = 0}
pattern Someone name age = Person {..}

try' :: Show a => a -> IO ()
try' x = (evaluate (length (show x)) >> print x) `catches`
  [ Handler (\(ErrorCall message) -> putStrLn ("error " ++ message)),
    Handler (\(PatternMatchFail message) -> putStr (dropWhile (/= 'N') message)),
    Handler (\(RecSelError message) -> putStrLn message) ]

rows :: [Bool] -> Int
rows (Pair True True) = 1
rows (Pair _ False) = 2
rows [] = 3
rows (Pair False _) = 4
rows _ = 5

main :: IO ()
main = do
  -- The synonym's own pattern is matched in full before any argument is.
  try' (case False : error "spine" of Pair True _ -> 1; _ -> 2)
  try' (case [error "left", error "right"] of Pair _ True -> 1; _ -> 2)
  try' (map rows [[True, True], [True, False], [], [False, True], [True]])
  try' (case undefined of Anything _ -> 1)
  try' (case error "bang" of !(Anything _) -> 1)
  try' (case error "strict" of Strict _ -> 1)
  try' (case Banged (error "built lazily") of Just _ -> 1)
  try' (case Banged (error "matched strictly") of Banged _ -> 1)
  try' (case undefined of Lazy _ _ -> 1, let Pair a b = undefined in 2, (\ ~(Pair a _) -> a) [True, False])
  try' ([(a, f) | Whole a f <- [[1, 2], []]], Minus, [() | Minus <- [1, -1]], Greeting :: String, Typed 1 :: Either Int ())
  try' (1 `Then` 2 `Then` [], case 1 :+ 2 :+ 3 of a :+ b :+ c -> [a, b, c], map (`Then` []) [1], (:+) 1 2)
  try' (Succ 4, [n | Succ (Succ n) <- [0 .. 3]])
  try' (Succ (-1))
  try' (Point {py = 1, px = 2}, px (3, 4), (5, 6) {py = 0}, let px = 7; py = 8 in Point {..}, (Just 'a') {content = True})
  try' ([px + py | Point {..} <- [(1, 2)]], [py | Point {py} <- [(1, 2)]], [() | Present {} <- [Nothing, Just 1]])
  try' (front [1, 2], half 3, (8 :: Double) {half = 1}, Baby "b", Someone "s" 3, [n | Baby n <- [Person "p" 0]])
  try' (content (Nothing :: Maybe ()))
  try' (do Pair a _ <- Just []; pure a)
  try' [(x, y) | x :<| (_ :|> y) <- [Empty, 1 :<| Empty, (1 :<| 2 :<| Empty) :|> 3]]
  Left (ErrorCallWithLocation message place) <- try (evaluate (error "placed"))
  print (message, take 1 (lines place), ErrorCall "a" == ErrorCallWithLocation "a" "b", ErrorCallWithLocation "a" "b")
