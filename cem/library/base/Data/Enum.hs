-- | Enumerations.
module Data.Enum (Enum (..)) where
