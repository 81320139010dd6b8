{-# LANGUAGE FlexibleContexts #-}
-- ContT and RWST, alone and under and over the other transformers.
import Check
import Control.Monad.Cont
import Control.Monad.Except
import Control.Monad.RWS
import qualified Control.Monad.RWS.Strict as Strict
import Control.Monad.Reader (runReader)
import Control.Monad.State (runState, runStateT)
import Control.Monad.Trans.Cont (evalCont, evalContT, reset, resetT, shift, shiftT)
import qualified Control.Monad.Trans.RWS as Plain
import qualified Control.Monad.Trans.Cont as Plain (callCC)
import Control.Monad.Writer (runWriterT)

work :: MonadRWS Int [String] Int m => m (Int, [String])
work = listen $ censor reverse $ do
  limit <- ask
  forM_ [1 .. limit] $ \n -> modify (+ n) >> local (* n) (asks show >>= tell . pure)
  pass (gets (\total -> (total, take 2)))

leave :: (MonadCont m, MonadState Int m) => m String
leave = callCC $ \exit -> put 1 >> exit "left" >> put 2 >> return "stayed"

main :: IO ()
main = do
  print (runRWS work 3 10, Strict.evalRWS work 3 10, execRWS (withRWS (\r s -> (s, r)) work) 1 2)
  print (runRWS (runExceptT (withExceptT not work)) 2 0, execRWST (work <|> work) 1 0 :: [(Int, [String])])
  print (runRWST ((put 5 >> tell "a" >> throwError 'e') `catchError` (tell . pure)) () 0 :: Either Char ((), Int, String))
  print (take 3 (snd (evalRWS (forever (get >>= tell . pure >> modify succ)) () 'a' :: ((), String))))
  laziness "steps" [snd (evalRWS (error "forced" >> tell "") () ()) `seq` (), fst (evalRWS (error "forced" >> tell "") () ()), fst (Strict.evalRWS (error "forced" >> tell "") () ())]
  print (runState (evalContT leave) 0, evalCont (runStateT leave 0), evalCont (runRWST leave () 0) `asTypeOf` ("", 0, ""))
  print (evalCont (runRWST (Plain.liftCallCC Plain.callCC (\exit -> put 1 >> exit 'x')) () 0) `asTypeOf` ('x', 0, ""))
  print (evalCont (runWriterT (tell "a" >> callCC (\exit -> tell "b" >> exit ()))))
  print (runReader (evalContT ((,) <$> local (+ 1) ask <*> ask)) 1)
  print (evalCont (reset ((+ 1) <$> shift (\k -> return (k (k 10))))), runCont (mapCont negate (withCont (. succ) (cont ($ 1)))) (* 2))
  evalContT $ do
    resetT (shiftT (\k -> liftIO (mapM_ k "ab")) >>= liftIO . print)
    forM_ [1 ..] (\n -> when (n > 2) (ContT (\_ -> putStrLn "done")) >> lift (print n))
  where
    (<|>) = mplus
