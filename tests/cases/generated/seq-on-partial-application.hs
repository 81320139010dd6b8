-- Each function could take one more argument, but what it does before that must still show.
import Control.Exception
import Control.Monad.State

countDown :: Int -> Int -> Int
countDown k | k <= 0 = \x -> x + 1
            | otherwise = countDown (k - 1)

viaAnother :: Bool -> Int -> Int
viaAnother b = countDown (if b then 3 else undefined)

twoStages :: Bool -> Bool -> Int -> Int
twoStages a = if a then \b -> if b then (+ 1) else \x -> x * 2 else \_ -> id

walk :: [Int] -> State Int ()
walk [] = pure ()
walk (x : xs) = modify (+ x) >> walk xs

{-# NOINLINE constant #-}
constant :: Int -> Int
constant = go undefined where go k = if k <= (0 :: Int) then \x -> x else go (k - 1)

{-# NOINLINE probe #-}
probe :: a -> IO ()
probe f = (evaluate f >> putStrLn "value") `catch` \(ErrorCall _) -> putStrLn "error"

main :: IO ()
main = do
  n <- length <$> getContents
  let local k = if k == n then \x -> x + n else local (k - 1)
  mapM_ probe [countDown undefined, countDown 5, viaAnother False, viaAnother True, constant, local undefined, local 4]
  mapM_ probe [twoStages undefined, twoStages True]
  mapM_ probe [twoStages True undefined, twoStages False undefined]
  mapM_ probe [walk undefined, walk [undefined]]
  print (countDown 9 1, viaAnother True 2, twoStages True False 3, local 2 4, execState (walk [1 .. 10]) 0)
