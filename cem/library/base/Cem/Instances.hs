-- | The instances of the types that come before the classes.
module Cem.Instances () where

import Cem.Base
import Cem.Ix
import Cem.Read
import Cem.Show
import Prelude ()

deriving instance Eq ()
deriving instance Ord ()
deriving instance Bounded ()
deriving instance Ix ()

deriving instance Eq Bool
deriving instance Ord Bool
deriving instance Bounded Bool
deriving instance Show Bool
deriving instance Read Bool

deriving instance Eq Ordering
deriving instance Ord Ordering
deriving instance Bounded Ordering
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

-- Enum and Ix are written out because GHC's messages for these types are not those of a derived instance.

{-# NOINLINE badArgument #-}
badArgument :: String -> a
badArgument method = error ("Prelude.Enum." ++ method ++ ": bad argument")

instance Enum () where
  fromEnum () = 0
  toEnum 0 = ()
  toEnum _ = badArgument "().toEnum"
  succ () = badArgument "().succ"
  pred () = badArgument "().pred"
  enumFrom = boundedEnumFrom
  enumFromThen = boundedEnumFromThen

instance Enum Bool where
  fromEnum False = 0
  fromEnum True = 1
  toEnum 0 = False
  toEnum 1 = True
  toEnum _ = badArgument "Bool.toEnum"
  succ False = True
  succ True = badArgument "Bool.succ"
  pred False = badArgument "Bool.pred"
  pred True = False
  enumFrom = boundedEnumFrom
  enumFromThen = boundedEnumFromThen

instance Enum Ordering where
  fromEnum LT = 0
  fromEnum EQ = 1
  fromEnum GT = 2
  toEnum 0 = LT
  toEnum 1 = EQ
  toEnum 2 = GT
  toEnum _ = badArgument "Ordering.toEnum"
  succ LT = EQ
  succ EQ = GT
  succ GT = badArgument "Ordering.succ"
  pred LT = badArgument "Ordering.pred"
  pred EQ = LT
  pred GT = EQ
  enumFrom = boundedEnumFrom
  enumFromThen = boundedEnumFromThen

instance Ix Bool where
  range = uncurry enumFromTo
  index = namedIndex "Bool"
  unsafeIndex = stepsFromLow
  inRange = liesWithin

instance Ix Ordering where
  range = uncurry enumFromTo
  index = namedIndex "Ordering"
  unsafeIndex = stepsFromLow
  inRange = liesWithin

stepsFromLow :: Enum a => (a, a) -> a -> Int
stepsFromLow (low, _) i = fromEnum i - fromEnum low
