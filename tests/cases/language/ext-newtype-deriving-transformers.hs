{-# LANGUAGE GeneralizedNewtypeDeriving, FlexibleContexts #-}
import Control.Monad.Reader
import Control.Monad.State

newtype App s m a = App {runApp :: ReaderT String (StateT s m) a}
  deriving (Functor, Applicative, Monad, MonadReader String, MonadState s, MonadIO)

class Pretty a where pretty :: a -> String
instance Pretty Int where pretty n = "#" ++ show n

newtype Count = Count Int deriving (Eq, Ord, Show, Num, Enum, Real, Integral, Pretty)
newtype Stack a = Stack [a] deriving (Show, Semigroup, Monoid, Functor, Foldable)

tick step = do
  n <- get
  put (n + step)
  asks (++ show n)

main :: IO ()
main = do
  result <- runStateT (runReaderT (runApp (tick 2 >> tick 3 >>= liftIO . putStrLn)) "at ") (Count 1)
  print (result, [Count 1 .. 3], pretty (Count 7 `div` 2), sum (Stack [1, 2] <> mempty))
