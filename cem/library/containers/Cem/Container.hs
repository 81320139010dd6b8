-- | What the containers have in common: when values are evaluated, their errors, and their drawing.
module Cem.Container where

import Data.Foldable (foldl')
import Data.Maybe (fromMaybe)

-- | Whether a map evaluates a value as it stores it. The functions that take one are inlined, so it costs no test.
data Storing = Lazily | Strictly

store :: Storing -> a -> (a -> b) -> b
store Lazily value continue = continue value
store Strictly value continue = continue $! value
{-# INLINE store #-}

-- | Ties the evaluation of a value to that of the Maybe around it.
forceMaybe :: Maybe a -> Maybe a
forceMaybe Nothing = Nothing
forceMaybe (Just !value) = Just value
{-# INLINE forceMaybe #-}

forceEither :: Either a b -> Either a b
forceEither = either (Left $!) (Right $!)
{-# INLINE forceEither #-}

-- | Evaluates every element, and returns the container.
forceElements :: Foldable t => t a -> t a
forceElements container = foldr seq container container

-- | The same for the result of an accumulating map, whose state stays lazy.
forceResults :: Foldable t => (s, t a) -> (s, t a)
forceResults (state, results) = forceElements results `seq` (state, results)

strictPair :: a -> b -> (a, b)
strictPair !first !second = (first, second)
{-# INLINE strictPair #-}

onBoth :: (a -> b) -> (a, a) -> (b, b)
onBoth f (first, second) = strictPair (f first) (f second)

entryKey :: Maybe (k, a) -> Maybe k
entryKey Nothing = Nothing
entryKey (Just (key, _)) = Just key

-- | The result of a partial function, or its error.
orError :: String -> Maybe a -> a
orError message Nothing = errorWithoutStackTrace message
orError _ (Just result) = result
{-# INLINE orError #-}

-- | The same for a view, where the rest of an empty container is that container and only the element is an error.
viewOrError :: String -> (t -> Maybe (a, t)) -> t -> (a, t)
viewOrError message view container = fromMaybe (errorWithoutStackTrace message, container) (view container)

-- | A count for the function whose name is given.
nonNegative :: String -> Int -> Int
nonNegative name count = if count < 0 then error (name ++ " takes a nonnegative integer argument") else count

-- | The minimum or maximum of a map's values.
extreme :: String -> (a -> a -> a) -> [a] -> a
extreme name _ [] = errorWithoutStackTrace ("Data.Foldable." ++ name ++ ": empty map")
extreme _ choose (first : rest) = foldl' choose first rest

-- | Makes one entry of each run with equal keys. The function gets the later value first.
combineRuns :: Eq k => Storing -> (k -> a -> a -> a) -> [(k, a)] -> [(k, a)]
combineRuns storing f = start
  where
    start [] = []
    start ((key, value) : rest) = run key value rest
    run key old ((next, new) : rest) | next == key = store storing (f next new old) (\value -> run next value rest)
    run key value rest = store storing value (\stored -> (key, stored) : start rest)
{-# INLINE combineRuns #-}

-- | Keeps the first of each run of equal elements.
dropRepeats :: Eq a => [a] -> [a]
dropRepeats [] = []
dropRepeats (x : rest) = x : dropRepeats (dropWhile (== x) rest)

-- | Draws a binary tree that is given as a label and, unless it is a leaf, two subtrees. A hanging drawing has each
-- label above its subtrees; the other kind lies on its side, with the right subtree on top. A wide one has a line
-- between any two labels.
drawBinary :: (t -> (String, Maybe (t, t))) -> Bool -> Bool -> t -> String
drawBinary view hanging wide = unlines . draw ("", "", "")
  where
    -- The margins are those of the lines above the label, of its own line, and of those below.
    draw (above, own, below) tree = case view tree of
      (label, Nothing) -> [own ++ label]
      (label, Just (left, right))
        | hanging -> (own ++ label) : gap below ++ branch below "|  " "|  " left ++ lower right
        | otherwise -> branch above "   " "|  " right ++ gap above ++ (own ++ label) : lower left
      where
        lower subtree = gap below ++ branch below "|  " "   " subtree
    branch margin above below = draw (margin ++ above, margin ++ "+--", margin ++ below)
    gap margin = [margin ++ "|" | wide]
