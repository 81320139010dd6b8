-- | The derived instances of the types that come before the classes.
module Cem.Instances () where

import Cem.Base
import Cem.Ix
import Cem.Read
import Cem.Show
import Prelude ()

deriving instance Eq ()
deriving instance Ord ()
deriving instance Enum ()
deriving instance Bounded ()
deriving instance Ix ()

deriving instance Eq Bool
deriving instance Ord Bool
deriving instance Enum Bool
deriving instance Bounded Bool
deriving instance Ix Bool
deriving instance Show Bool
deriving instance Read Bool

deriving instance Eq Ordering
deriving instance Ord Ordering
deriving instance Enum Ordering
deriving instance Bounded Ordering
deriving instance Ix Ordering
deriving instance Show Ordering
deriving instance Read Ordering

deriving instance Eq a => Eq (Maybe a)
deriving instance Ord a => Ord (Maybe a)
deriving instance Show a => Show (Maybe a)
deriving instance Read a => Read (Maybe a)

deriving instance (Eq a, Eq b) => Eq (Either a b)
deriving instance (Ord a, Ord b) => Ord (Either a b)
deriving instance (Show a, Show b) => Show (Either a b)
deriving instance (Read a, Read b) => Read (Either a b)

deriving instance Eq a => Eq (NonEmpty a)
deriving instance Ord a => Ord (NonEmpty a)
deriving instance Show a => Show (NonEmpty a)
deriving instance Read a => Read (NonEmpty a)
