{-# LANGUAGE DeriveTraversable #-}
import Data.Ix
import Data.Foldable

data Suit = Clubs | Diamonds | Hearts | Spades deriving (Eq, Ord, Enum, Bounded, Ix, Show, Read)
data Card = Card Suit Bool Char deriving (Eq, Ord, Bounded, Ix, Show)
data Unit = Unit deriving (Eq, Ord, Enum, Bounded, Ix, Show)
newtype Row = Row Int deriving (Eq, Ord, Bounded, Ix, Show)

infixr 5 :>
infix 4 `Beside`
data Term a = Nil | a :> Term a | Term a `Beside` Int | (:?) a a | A | B | C Double deriving (Eq, Ord, Show, Read)

data Even a b = Zero | Even a (Odd b a) deriving (Eq, Show)
data Odd b a = Odd b (Even a b) deriving (Eq, Show)
data Phantom a = Phantom deriving (Eq, Show)
data Nested a = Flat a | Nest (Nested (a, a)) deriving (Eq, Show, Functor, Foldable, Traversable)
data Rose f a = Rose a Int [f (a, Maybe a)] deriving (Functor, Foldable, Traversable)
newtype Continuation r a = Continuation ((a -> r) -> r) deriving Functor

main :: IO ()
main = do
  print ([minBound ..] :: [Suit], [Spades, Hearts ..], [Clubs, Hearts ..], [Diamonds .. Hearts], [Spades, Diamonds .. Clubs])
  print (succ Clubs, pred Spades, toEnum 2 :: Suit, fromEnum Spades, [Unit ..], range (Unit, Unit))
  print [(compare a b, a < b, a <= b, a > b, a >= b, a /= b) | a <- [Clubs, Hearts], b <- [Hearts]]
  let bounds = (Card Diamonds False 'a', Card Hearts True 'b')
  print (range bounds, map (index bounds) (range bounds), inRange bounds (Card Hearts True 'c'), rangeSize bounds)
  print (minBound :: Card, range (Row 1, Row 3), index (Diamonds, Spades) Spades, max (Row 1) (Row 2))
  let terms = [Nil, -1 :> 2 :> Nil, (1 :> Nil) `Beside` (-2), (:?) 1 (-2), A, B, C (-0.5)] :: [Term Int]
  print terms
  print (read (show terms) == terms, [compare a b | a <- terms, b <- take 3 terms])
  print (reads "1 :> Nil rest" :: [(Term Int, String)], reads "Clubsx" :: [(Suit, String)])
  print (Even 1 (Odd 'x' Zero), (Phantom :: Phantom (Int -> Int)) == Phantom)
  let nested = Nest (Nest (Flat ((1, 2), (3, 4))))
  print (fmap (* 2) nested, sum nested, foldMap show nested)
  traverse (\x -> show x <$ print x) (Rose 1 0 [[(2, Just 3)], [(4, Nothing)]]) >>= print . toList
  print (case fmap (+ 1) (Continuation ($ 1)) of Continuation run -> run show)
