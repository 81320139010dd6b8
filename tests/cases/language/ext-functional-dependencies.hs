{-# LANGUAGE FunctionalDependencies, FlexibleInstances, FlexibleContexts, UndecidableInstances #-}
class Container f e | f -> e where
  empty :: f
  insert :: e -> f -> f
  elements :: f -> [e]

instance Container [a] a where
  empty = []
  insert = (:)
  elements = id

newtype Bits = Bits Integer
instance Container Bits Bool where
  empty = Bits 1
  insert b (Bits n) = Bits (2 * n + if b then 1 else 0)
  elements (Bits n) = if n == 1 then [] else odd n : elements (Bits (n `div` 2))

both x y c = insert x (insert y c)

size :: Container f e => f -> Int
size = length . elements

data Z = Z
newtype S n = S n
class Natural n where value :: n -> Int
instance Natural Z where value _ = 0
instance Natural n => Natural (S n) where value (S n) = 1 + value n

class Add a b c | a b -> c where add :: a -> b -> c
instance Add Z b b where add _ b = b
instance Add a b c => Add (S a) b (S c) where add (S a) b = S (add a b)

class Multiply a b c | a b -> c where multiply :: a -> b -> c
instance Multiply Z b Z where multiply _ _ = Z
instance (Multiply a b c, Add b c d) => Multiply (S a) b d where multiply (S a) b = add b (multiply a b)

class Convert a b where convert :: a -> b
instance Convert Int String where convert = show
instance Convert a b => Convert (Maybe a) [b] where convert = maybe [] (pure . convert)

newtype Fix f = In (f (Fix f))
instance Show (f (Fix f)) => Show (Fix f) where showsPrec d (In x) = showsPrec d x

main :: IO ()
main = do
  print (elements (both True False (empty :: Bits)), size (both 1 2 [3]))
  print (value (multiply (S (S Z)) (S (S (S Z)))))
  print (convert (Just (1 :: Int)) :: [String])
  print (In (Just (In (Just (In Nothing)))))
