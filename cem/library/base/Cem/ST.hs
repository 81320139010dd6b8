-- | Actions whose effects cannot be seen from outside.
module Cem.ST where

import Cem.Base
import Cem.Kind (Type)
import Cem.Mutable
import Cem.Show
import Prelude ()

newtype ST (s :: Type) a = ST (IO a)
  deriving (Functor, Applicative, Monad, Semigroup, Monoid)
type role ST nominal representational

data RealWorld

unsafeSTToIO :: ST s a -> IO a
unsafeSTToIO (ST action) = action

unsafeIOToST :: IO a -> ST s a
unsafeIOToST = ST

stToIO :: ST RealWorld a -> IO a
stToIO = unsafeSTToIO

{-# INLINE runST #-}
runST :: (forall s. ST s a) -> a
runST action = primRun (unsafeSTToIO action)

fixST :: (a -> ST s a) -> ST s a
fixST f = ST (fixIO (unsafeSTToIO . f))

instance MonadFail (ST s) where
  fail = error

instance Show (ST s a) where
  showsPrec _ _ = showString "<<ST action>>"
