-- Each class of effects through each transformer, the order of layers, and how the lazy and strict forms differ.
{-# LANGUAGE FlexibleContexts, GeneralizedNewtypeDeriving, MultiParamTypeClasses #-}
import Check
import Control.Applicative
import Control.Monad.Except
import Control.Monad.Identity
import Control.Monad.Reader
import Control.Monad.State
import qualified Control.Monad.State.Strict as Strict
import Control.Monad.Trans.Except (catchE, throwE)
import Control.Monad.Trans.Maybe
import Control.Monad.Writer
import qualified Control.Monad.Writer.Strict as StrictWriter

everything :: (MonadState Int m, MonadReader Int m, MonadWriter String m, MonadError String m) => m [Int]
everything = do
  tell "a"
  modify (+ 1)
  x <- local (* 2) (asks (+ 1))
  (y, heard) <- listens length (censor reverse (tell "bc" >> state (\s -> (s, s * 10))))
  z <- (put 7 >> tell "lost?" >> throwError "oops") `catchError` \e -> tell e >> gets negate
  modify' (+ x)
  w <- pass (writer ((0, ('!' :)), "d"))
  return [x, y, heard, z, w]

-- A state whose operations can be seen.
newtype Noisy a = Noisy {runNoisy :: IO a} deriving (Functor, Applicative, Monad)

instance MonadState Int Noisy where
  get = Noisy (1 <$ putStrLn "get")
  put = Noisy . print

main :: IO ()
main = do
  print (runWriter (runExceptT (runStateT (runReaderT everything 3) 1)))
  print (runExcept (runWriterT (Strict.runStateT (runReaderT everything 3) 1)))
  print (runReader (runStateT (StrictWriter.runWriterT (runMaybeT (runExceptT everything))) 1) 3)
  print (runStateT (runReaderT (runMaybeT (runIdentityT (StrictWriter.runWriterT everything))) 3) 1 :: Either String (Maybe ([Int], String), Int))
  print (take 5 (evalState (forM [1 ..] (\n -> modify (+ n) >> get)) 0), take 5 (execWriter (forever (tell "ab"))))
  print (take 3 (evalState (mfix (\xs -> gets (: map (* 2) xs))) 1), take 3 <$> mfix (\xs -> [1 : xs, 2 : xs]))
  let u = error "evaluated" :: Int
  laziness "state" [evalState (error "step" >> return 1) 0, Strict.evalState (error "step" >> return 1) 0, Strict.evalState (put u >> return 1) 0, Strict.evalState (modify' (+ u) >> return 1) 0]
  laziness "writer" [fst (runWriter (error "step" >> tell "" >> return 1)), fst (StrictWriter.runWriter (error "step" >> tell "" >> return 1))]
  print (runStateT ((put 1 >> empty) <|> many (StateT (\s -> [(s, s + 1) | s < 2]))) 0)
  print (runExcept (throwE "a" <|> throwE "b" :: Except String ()), runExcept (withExcept length (throwE "ab") `catchE` return) :: Either () Int)
  print (MaybeT [Just 1, Nothing], ExceptT [Right 1, Left 'a'], writer (1, "a") :: Writer String Int, IdentityT "a")
  print (sum (MaybeT [Just 1, Nothing, Just 2]), traverse (\x -> [x, -x]) (ExceptT (Just (Right 1 :: Either () Int))))
  print (runState (withState (+ 1) (mapState (\(a, s) -> (s, a)) (gets negate))) 1, runReader (withReader length ask) "ab")
  runMaybeT (do Just x <- return Nothing; liftIO (putStrLn x)) >>= print
  runExceptT (maybeToExceptT "none" (lift (putStrLn "ran") >> mzero)) >>= (print :: Either String () -> IO ())
  (throwError (userError "io") `catchError` (liftIO . print)) `execStateT` 'a' >>= print
  runNoisy (runMaybeT (runReaderT (get >>= put . (+ 1) >> modify negate) ())) >>= print
