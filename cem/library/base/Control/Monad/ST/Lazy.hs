-- | Mutable state in which a step runs only when its result, or the state after it, is needed.
module Control.Monad.ST.Lazy (ST, runST, fixST, strictToLazyST, lazyToStrictST, RealWorld, stToIO) where

import Cem.Exception (evaluate, keepOrder)
import Cem.Kind (Type)
import Cem.Mutable
import Cem.ST (RealWorld)
import qualified Cem.ST as Strict
import Control.Monad (ap, liftM)
import Control.Monad.Fix

-- | Evaluating one does all the effects up to its place.
data Moment = Moment

newtype ST (s :: Type) a = ST {runFrom :: Moment -> (a, Moment)}
type role ST nominal representational

instance Functor (ST s) where
  fmap = liftM

instance Applicative (ST s) where
  pure x = ST (x,)
  (<*>) = ap

instance Monad (ST s) where
  action >>= next = ST (uncurry (runFrom . next) . runFrom action)

instance MonadFail (ST s) where
  fail = error

instance MonadFix (ST s) where
  mfix = fixST

-- The pragmas keep the optimiser from seeing that all moments are alike, and sharing effects between them.

{-# NOINLINE runST #-}
runST :: (forall s. ST s a) -> a
runST action = fst (runFrom action Moment)

{-# NOINLINE strictToLazyST #-}
strictToLazyST :: Strict.ST s a -> ST s a
strictToLazyST action = ST $ \before ->
  unsafePerformIO (evaluate before >>= \now -> (,now) <$> Strict.unsafeSTToIO action)

{-# NOINLINE lazyToStrictST #-}
lazyToStrictST :: ST s a -> Strict.ST s a
lazyToStrictST action = Strict.unsafeIOToST $ do
  -- The moment is made inside the action, so that each run of the action has its own effects.
  now <- Moment <$ keepOrder
  (result, after) <- evaluate (runFrom action now)
  result <$ evaluate after

fixST :: (a -> ST s a) -> ST s a
fixST f = ST (\before -> fix (\outcome -> runFrom (f (fst outcome)) before))

stToIO :: ST RealWorld a -> IO a
stToIO = Strict.stToIO . lazyToStrictST
