{-# LANGUAGE ScopedTypeVariables #-}
-- Throwing and catching, and the texts of the library's own errors.
import Control.Applicative
import Control.Exception
import Control.Monad
import Data.Char
import Data.Ix
import Data.Ratio
import System.Environment
import System.Exit
import System.IO.Error
import System.IO.Unsafe

newtype Custom = Custom Int deriving Show

instance Exception Custom

report :: Show a => IO a -> IO ()
report action = try action >>= either (\(e :: SomeException) -> putStrLn (takeWhile (/= '\n') (show e))) print

value :: Show a => a -> IO ()
value = report . evaluate

main :: IO ()
main = do
  mapM_ value [1 `div` 0, 1 `mod` 0, minBound `quot` (-1), minBound `rem` (-1), 2 ^ (-1), succ maxBound, pred minBound,
      read "x", digitToInt 'g', undefined, error "mine" :: Int]
  mapM_ value [chr (-1), toEnum 0x110000, succ maxBound, pred minBound, intToDigit 16]
  mapM_ value [succ maxBound, pred 0, toEnum (-1), toEnum (fromEnum (maxBound :: Word)) :: Word]
  mapM_ value [succ True, pred False, toEnum 2]
  mapM_ value [1 % 0, recip 0, 1 / 0, fromInteger (10 ^ 30 `rem` 0) :: Rational]
  mapM_ value [index (1, 3 :: Integer) 4, index ((0, 0), (1, 1 :: Int)) (2 :: Int, 0), maximum Nothing,
      foldr1 (+) Nothing]
  report (print (1, 2 `div` (0 :: Int)))
  report (fail "failed" :: IO ())
  report (empty <|> pure 'a')
  report (guard False)
  report (readIO "x" :: IO Int)
  report (exitWith (ExitFailure 3) :: IO ())
  report (exitWith (ExitFailure 0) :: IO ())
  report (getEnv "CEM_NO_SUCH_VARIABLE")
  report (setEnv "CEM_SET" "1" >> lookupEnv "CEM_SET" <* unsetEnv "CEM_SET")
  report (withArgs ["a b"] getArgs)
  report (throwIO ThreadKilled `catch` \(SomeAsyncException e) -> pure (show e))
  value (mapException (\DivideByZero -> Custom 1) (1 `div` 0 :: Int))
  forM_ [throwIO Overflow, throwIO (Custom 2), error "call", ioError (userError "user"),
      throwIO (IndexOutOfBounds "i")] $ \action ->
    report $ action `catches`
      [ Handler (\(e :: ArithException) -> pure (show e)), Handler (\(Custom n) -> pure (show n)),
        Handler (\(ErrorCall message) -> pure message), Handler (pure . ioeGetErrorString) ]
  report (bracket (putStrLn "acquire") (const (putStrLn "release")) (const (throwIO (Custom 3) :: IO ())) `finally` putStrLn "finally")
  report (bracketOnError (pure 1) (const (putStrLn "not run")) pure `onException` putStrLn "not run")
  report (tryJust (guard . isDoesNotExistError) (ioError (mkIOError eofErrorType "here" Nothing (Just "file")) :: IO ()))
  report (modifyIOError (`ioeSetFileName` "name") (ioError (annotateIOError (userError "text") "place" Nothing Nothing)) :: IO ())
  report (mask (\restore -> (,) <$> getMaskingState <*> restore getMaskingState))
  delayed <- replicateM 2 (unsafeInterleaveIO (putStrLn "forced"))
  putStrLn "before"
  mapM_ evaluate delayed
