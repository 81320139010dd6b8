-- | A value that carries nothing but a type.
module Data.Proxy (Proxy (..), KProxy (..), asProxyTypeOf) where

import Cem.Ix
import Cem.Kind
import Cem.Monad

{-# NEWER KProxy #-}

data Proxy a = Proxy
  deriving (Show, Read, Bounded, Enum, Ix)

-- None of these looks at a proxy, so it may be undefined.

instance Eq (Proxy a) where _ == _ = True
instance Ord (Proxy a) where compare _ _ = EQ
instance Semigroup (Proxy a) where _ <> _ = Proxy
instance Monoid (Proxy a) where mempty = Proxy
instance Functor Proxy where fmap _ _ = Proxy
instance Foldable Proxy where foldMap _ _ = mempty
instance Traversable Proxy where traverse _ _ = pure Proxy
instance Applicative Proxy where pure _ = Proxy; _ <*> _ = Proxy
instance Alternative Proxy where empty = Proxy; _ <|> _ = Proxy
instance Monad Proxy where _ >>= _ = Proxy
instance MonadPlus Proxy

-- | Promoted, it carries a kind.
data KProxy (k :: Type) = KProxy

asProxyTypeOf :: a -> proxy a -> a
asProxyTypeOf x _ = x
