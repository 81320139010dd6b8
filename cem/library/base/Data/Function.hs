-- | Functions on functions.
module Data.Function (id, const, (.), flip, ($), (&), on, fix) where

infixl 1 &
infixl 0 `on`

(&) :: a -> (a -> b) -> b
x & f = f x

{-# INLINE on #-}
on :: (b -> b -> c) -> (a -> b) -> a -> a -> c
on combine key = \x y -> combine (key x) (key y)

{-# INLINE fix #-}
fix :: (a -> a) -> a
fix f = let result = f result in result
