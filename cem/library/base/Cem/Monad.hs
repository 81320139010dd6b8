-- | Functors, applicatives and monads, with their instances for the Prelude's types.
module Cem.Monad where

import Cem.Basic
import Cem.Build
import Cem.Prim
import Cem.Semigroup
import Prelude ()

infixl 4 <$>, <$, <*>, *>, <*
infixl 3 <|>
infixl 1 >>=, >>
infixr 1 =<<

class Functor f where
  fmap :: (a -> b) -> f a -> f b
  (<$) :: a -> f b -> f a
  x <$ m = fmap (const x) m

class Functor f => Applicative f where
  {-# MINIMAL pure, ((<*>) | liftA2) #-}
  pure :: a -> f a
  (<*>) :: f (a -> b) -> f a -> f b
  liftA2 :: (a -> b -> c) -> f a -> f b -> f c
  (*>) :: f a -> f b -> f b
  (<*) :: f a -> f b -> f a
  (<*>) = liftA2 id
  liftA2 f m n = fmap f m <*> n
  m *> n = (id <$ m) <*> n
  (<*) = liftA2 const

class Applicative m => Monad m where
  (>>=) :: m a -> (a -> m b) -> m b
  (>>) :: m a -> m b -> m b
  return :: a -> m a
  {-# INLINE (>>) #-}
  m >> n = m >>= \_ -> n
  return = pure

class Monad m => MonadFail m where
  fail :: String -> m a

class Applicative f => Alternative f where
  empty :: f a
  (<|>) :: f a -> f a -> f a
  some, many :: f a -> f [a]
  some item = fst (repetitions item)
  many item = snd (repetitions item)

-- | One or more, and any number, each defined by the other.
repetitions :: Alternative f => f a -> (f [a], f [a])
repetitions item = (atLeastOne, anyNumber)
  where
    atLeastOne = liftA2 (:) item anyNumber
    anyNumber = atLeastOne <|> pure []

class (Alternative m, Monad m) => MonadPlus m where
  mzero :: m a
  mplus :: m a -> m a -> m a
  mzero = empty
  mplus = (<|>)

(<$>) :: Functor f => (a -> b) -> f a -> f b
(<$>) = fmap

void :: Functor f => f a -> f ()
void m = () <$ m

(=<<) :: Monad m => (a -> m b) -> m a -> m b
f =<< m = m >>= f

{-# INLINE when #-}
{-# INLINE unless #-}
when, unless :: Applicative f => Bool -> f () -> f ()
when condition action = if condition then action else pure ()
unless condition action = if condition then pure () else action

{-# INLINE liftM #-}
liftM :: Monad m => (a -> b) -> m a -> m b
liftM f m = m >>= \a -> return (f a)

{-# INLINE liftM2 #-}
liftM2 :: Monad m => (a -> b -> c) -> m a -> m b -> m c
liftM2 f m n = m >>= \a -> n >>= \b -> return (f a b)

{-# INLINE ap #-}
ap :: Monad m => m (a -> b) -> m a -> m b
ap = liftM2 id

-- Actions

instance Functor IO where
  {-# INLINE fmap #-}
  fmap = liftM

instance Applicative IO where
  pure = primReturn
  {-# INLINE (<*>) #-}
  (<*>) = ap
  {-# INLINE liftA2 #-}
  liftA2 = liftM2
  {-# INLINE (*>) #-}
  (*>) = (>>)

instance Monad IO where
  (>>=) = primBind

instance Semigroup a => Semigroup (IO a) where
  (<>) = liftA2 (<>)

instance Monoid a => Monoid (IO a) where
  mempty = pure mempty

-- Lists

instance Functor [] where
  fmap = map

instance Applicative [] where
  pure x = [x]
  {-# INLINE (<*>) #-}
  fs <*> xs = [f x | f <- fs, x <- xs]
  {-# INLINE liftA2 #-}
  liftA2 f xs ys = [f x y | x <- xs, y <- ys]
  {-# INLINE (*>) #-}
  xs *> ys = [y | _ <- xs, y <- ys]

instance Monad [] where
  {-# INLINE (>>=) #-}
  xs >>= f = [y | x <- xs, y <- f x]

instance MonadFail [] where
  fail _ = []

instance Alternative [] where
  empty = []
  (<|>) = (++)

instance MonadPlus []

instance Functor NonEmpty where
  fmap f ~(x :| xs) = f x :| map f xs

instance Applicative NonEmpty where
  pure x = x :| []
  (<*>) = ap

instance Monad NonEmpty where
  ~(x :| xs) >>= f = y :| ys ++ [z | other <- xs, let first :| rest = f other, z <- first : rest]
    where
      y :| ys = f x

-- Maybe and Either

instance Functor Maybe where
  fmap _ Nothing = Nothing
  fmap f (Just x) = Just (f x)

instance Applicative Maybe where
  pure = Just
  (<*>) = ap
  liftA2 = liftM2
  (*>) = (>>)

instance Monad Maybe where
  Nothing >>= _ = Nothing
  Just x >>= f = f x

instance MonadFail Maybe where
  fail _ = Nothing

instance Alternative Maybe where
  empty = Nothing
  Nothing <|> second = second
  first <|> _ = first

instance MonadPlus Maybe

instance Functor (Either e) where
  fmap _ (Left e) = Left e
  fmap f (Right x) = Right (f x)

instance Applicative (Either e) where
  pure = Right
  (<*>) = ap
  liftA2 = liftM2
  (*>) = (>>)

instance Monad (Either e) where
  Left e >>= _ = Left e
  Right x >>= f = f x

-- Functions and tuples

instance Functor ((->) r) where
  fmap = (.)

instance Applicative ((->) r) where
  pure = const
  f <*> g = \r -> f r (g r)
  liftA2 f g h = \r -> f (g r) (h r)

instance Monad ((->) r) where
  f >>= next = \r -> next (f r) r

instance Functor ((,) a) where
  fmap f (a, x) = (a, f x)

instance Monoid a => Applicative ((,) a) where
  pure x = (mempty, x)
  (a, f) <*> (b, x) = (a <> b, f x)

instance Monoid a => Monad ((,) a) where
  (a, x) >>= f = case f x of (b, y) -> (a <> b, y)

instance Functor ((,,) a b) where
  fmap f (a, b, x) = (a, b, f x)

instance (Monoid a, Monoid b) => Applicative ((,,) a b) where
  pure x = (mempty, mempty, x)
  (<*>) = ap

instance (Monoid a, Monoid b) => Monad ((,,) a b) where
  (a, b, x) >>= f = case f x of (a', b', y) -> (a <> a', b <> b', y)

instance Functor ((,,,) a b c) where
  fmap f (a, b, c, x) = (a, b, c, f x)

instance (Monoid a, Monoid b, Monoid c) => Applicative ((,,,) a b c) where
  pure x = (mempty, mempty, mempty, x)
  (<*>) = ap

instance (Monoid a, Monoid b, Monoid c) => Monad ((,,,) a b c) where
  (a, b, c, x) >>= f = case f x of (a', b', c', y) -> (a <> a', b <> b', c <> c', y)
