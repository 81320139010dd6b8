-- Thunks that end by forcing the next one, and loops through monads and handlers, which must not pile up frames.
import Control.Exception
import Control.Monad
import Control.Monad.Except
import Control.Monad.Reader
import Control.Monad.State.Strict
import System.Environment (getArgs)

{-# NOINLINE choose #-}
choose :: Bool -> a -> a -> a
choose c a b = if c then a else b

chain :: Int -> Int
chain n = let next = chain (n - 1) in choose (n == 0) 7 (choose (n < 0) next next)

{-# NOINLINE lastOf #-}
lastOf :: Int -> [Int]
lastOf n = if n == 0 then [0] else tail (n : lastOf (n - 1))

countDown :: ReaderT Int (ExceptT Int (StateT Int IO)) ()
countDown = forever $ do
  limit <- ask
  n <- get
  when (n == limit) (throwError n)
  put $! n + 1

main :: IO ()
main = do
  [n] <- map read <$> getArgs
  print (chain n, lastOf n)
  print (foldr (||) True (replicate n False), all (> 0) [1 .. n], foldr (\_ r -> r) 'x' [1 .. n])
  evalStateT (runExceptT (runReaderT countDown n)) 0 >>= print
  let retry k = when (k > 0) $ do
        r <- try (evaluate (1 `div` (k `mod` 2)))
        either (\DivideByZero -> return ()) (\x -> x `seq` return ()) r
        retry (k - 1 :: Int)
  retry n
  putStrLn "done"
