-- | Computations from an input to an output, which can be wired together through pairs and alternatives.
module Control.Arrow
  ( Arrow (..), Kleisli (..), returnA, (^>>), (>>^), (<<^), (^<<), (>>>), (<<<), ArrowZero (..), ArrowPlus (..),
    ArrowChoice (..), ArrowApply (..), ArrowMonad (..), leftApp, ArrowLoop (..)
  ) where

import Cem.Kind (Type)
import Cem.Monad
import Control.Category (Category, (<<<), (>>>))
import qualified Control.Category as Category
import Control.Monad ((<=<))
import Control.Monad.Fix
import qualified Data.Bifunctor as Bifunctor

infixr 5 <+>
infixr 3 ***, &&&
infixr 2 +++, |||
infixr 1 ^>>, >>^, ^<<, <<^

class Category a => Arrow a where
  {-# MINIMAL arr, (first | (***)) #-}
  arr :: (b -> c) -> a b c
  first :: a b c -> a (b, d) (c, d)
  second :: a b c -> a (d, b) (d, c)
  (***) :: a b c -> a b' c' -> a (b, b') (c, c')
  (&&&) :: a b c -> a b c' -> a b (c, c')
  first f = f *** Category.id
  second f = exchange ^>> first f >>^ exchange
  f *** g = first f >>> second g
  f &&& g = (\x -> (x, x)) ^>> f *** g

exchange :: (a, b) -> (b, a)
exchange pair = (snd pair, fst pair)

class Arrow a => ArrowZero a where
  zeroArrow :: a b c

class ArrowZero a => ArrowPlus a where
  (<+>) :: a b c -> a b c -> a b c

class Arrow a => ArrowChoice a where
  {-# MINIMAL left | (+++) #-}
  left :: a b c -> a (Either b d) (Either c d)
  right :: a b c -> a (Either d b) (Either d c)
  (+++) :: a b c -> a b' c' -> a (Either b b') (Either c c')
  (|||) :: a b d -> a c d -> a (Either b c) d
  left f = f +++ Category.id
  right f = either Right Left ^>> left f >>^ either Right Left
  f +++ g = left f >>> right g
  f ||| g = f +++ g >>^ either id id

class Arrow a => ArrowApply a where
  app :: a (a b c, b) c

class Arrow a => ArrowLoop a where
  loop :: a (b, d) (c, d) -> a b c

returnA :: Arrow a => a b b
returnA = arr id

(^>>) :: Arrow a => (b -> c) -> a c d -> a b d
f ^>> later = later <<< arr f

(>>^) :: Arrow a => a b c -> (c -> d) -> a b d
earlier >>^ f = arr f <<< earlier

(<<^) :: Arrow a => a c d -> (b -> c) -> a b d
(<<^) = flip (^>>)

(^<<) :: Arrow a => (c -> d) -> a b c -> a b d
(^<<) = flip (>>^)

-- | 'left' for any arrow that can apply another.
leftApp :: ArrowApply a => a b c -> a (Either b d) (Either c d)
leftApp f = (\input -> (either onLeft (arr . const . Right) input, ())) ^>> app
  where
    onLeft x = const x ^>> f >>^ Left

-- Functions

instance Arrow (->) where
  arr = id
  first = Bifunctor.first
  second = Bifunctor.second
  (***) = Bifunctor.bimap
  (&&&) = liftA2 (,)

instance ArrowChoice (->) where
  (+++) = Bifunctor.bimap
  (|||) = either

instance ArrowApply (->) where
  app (f, x) = f x

instance ArrowLoop (->) where
  loop f input = fst (fix (\output -> f (input, snd output)))

-- Monads as arrows

newtype Kleisli m a (b :: Type) = Kleisli {runKleisli :: a -> m b}
  deriving Functor

instance Applicative m => Applicative (Kleisli m a) where
  pure = Kleisli . const . pure
  Kleisli f <*> Kleisli g = Kleisli (liftA2 (<*>) f g)

instance Alternative m => Alternative (Kleisli m a) where
  empty = Kleisli (const empty)
  Kleisli f <|> Kleisli g = Kleisli (liftA2 (<|>) f g)

instance Monad m => Monad (Kleisli m a) where
  Kleisli f >>= next = Kleisli (\input -> f input >>= \x -> runKleisli (next x) input)

instance MonadPlus m => MonadPlus (Kleisli m a)

instance Monad m => Category (Kleisli m) where
  id = Kleisli return
  Kleisli later . Kleisli earlier = Kleisli (later <=< earlier)

instance Monad m => Arrow (Kleisli m) where
  arr f = Kleisli (return . f)
  first (Kleisli f) = Kleisli (\pair -> (,snd pair) <$> f (fst pair))

instance MonadPlus m => ArrowZero (Kleisli m) where
  zeroArrow = mzero

instance MonadPlus m => ArrowPlus (Kleisli m) where
  (<+>) = mplus

instance Monad m => ArrowChoice (Kleisli m) where
  left (Kleisli f) = Kleisli (either (fmap Left . f) (return . Right))

instance Monad m => ArrowApply (Kleisli m) where
  app = Kleisli (uncurry runKleisli)

instance MonadFix m => ArrowLoop (Kleisli m) where
  loop (Kleisli f) = Kleisli (\input -> fst <$> mfix (\output -> f (input, snd output)))

-- Arrows as monads

newtype ArrowMonad a (b :: Type) = ArrowMonad (a () b)

instance Arrow a => Functor (ArrowMonad a) where
  fmap f (ArrowMonad source) = ArrowMonad (source >>^ f)

instance Arrow a => Applicative (ArrowMonad a) where
  pure = ArrowMonad . arr . const
  liftA2 f (ArrowMonad x) (ArrowMonad y) = ArrowMonad (x &&& y >>^ uncurry f)

instance ArrowApply a => Monad (ArrowMonad a) where
  ArrowMonad source >>= next = ArrowMonad (source >>> (\(ArrowMonad later) -> (later, ())) . next ^>> app)

instance ArrowPlus a => Alternative (ArrowMonad a) where
  empty = ArrowMonad zeroArrow
  ArrowMonad x <|> ArrowMonad y = ArrowMonad (x <+> y)

instance (ArrowApply a, ArrowPlus a) => MonadPlus (ArrowMonad a)
