-- What a match learns from guards, views and the matches around it.
{-# LANGUAGE GADTs, ViewPatterns, OverloadedStrings, OverloadedLists #-}
module R (f1,f2,f3,f5,f6,f7,f8,f9,g1,g2,g3, T(..)) where
import qualified Data.Map as M
data T a where { I :: T Int; B :: T Bool }
f1 :: Int -> M.Map Int Int -> Int
f1 k m | Just v <- M.lookup k m = v
       | Nothing <- M.lookup k m = 0
f2 :: Ord k => k -> M.Map k Int -> Int
f2 k (M.lookup k -> Just v) = v
f2 k (M.lookup k -> Nothing) = 0
f3 :: Maybe Int -> Int
f3 Nothing = 0
f3 x = y where y = case x of Just z -> z
f5 :: (Int -> Bool) -> Int
f5 p | p 1 = 1
     | p 1 = 2
     | otherwise = 3
f6 :: [Int] -> Int
f6 [] = 0
f6 (_:_) = 1
f7 :: String -> Int
f7 "" = 0
f7 (_:_) = 1
f8 :: Maybe Int -> Int
f8 Nothing = 0
f8 x = let y = case x of Just z -> z in (\() -> case x of Just _ -> y) ()
f9 :: Maybe Int -> IO Int
f9 m = do { Just _ <- return m; x@(Just _) <- return m; case x of Just y -> return y }
g1 :: Int -> Int
g1 x | even x = 1
     | even x = 2
     | otherwise = 3
g2 :: Maybe Int -> Int
g2 x | let y = x, Just z <- y = z
     | Nothing <- x = 0
g3 :: Maybe Int -> Int
g3 Nothing = 0
g3 x | case x of Just y -> y > 0 = 1
     | otherwise = 2
data Rec = Rec Rec
data En = E1 {e1 :: Int} | E2 deriving Eq
class Cl a where { cm :: a -> a; cm = id }
type Sy = Int
type Sy2 = Sy
