-- | The finger tree under Data.Sequence: both ends are within reach, and the middle is a tree of the same kind whose
-- items are bunches of two or three.
--
--     Deep size  front  ( Deep size  front  ( ... )  back )  back
--                1 to 4 elements     1 to 4 bunches of elements
module Cem.Sequence.Tree where

import Control.Applicative (liftA2, liftA3)
import Data.Foldable (foldl')

infixr 5 <|, ><
infixl 5 |>

-- | The middle is lazy, which keeps work at the ends constant on average even where old versions are used again.
data Seq a = Bare | Single !(Item a) | Deep !Int !(Item a) (Seq a) !(Item a)

-- | An element, or a bunch of items with their count of elements. The end of a tree is a bunch too, so one from the
-- middle becomes an end as it is.
data Item a
  = Element a
  | One !Int !(Item a)
  | Two !Int !(Item a) !(Item a)
  | Three !Int !(Item a) !(Item a) !(Item a)
  | Four !Int !(Item a) !(Item a) !(Item a) !(Item a)

{-# INLINE weight #-}
weight :: Item a -> Int
weight (Element _) = 1
weight (One count _) = count
weight (Two count _ _) = count
weight (Three count _ _ _) = count
weight (Four count _ _ _ _) = count

size :: Seq a -> Int
size (Deep count _ _ _) = count
size (Single item) = weight item
size _ = 0

has :: Seq a -> Int -> Bool
has items position = position >= 0 && position < size items

one :: Item a -> Item a
one a = One (weight a) a

three :: Item a -> Item a -> Item a -> Item a
three a b c = Three (weight a + weight b + weight c) a b c

members :: Item a -> [Item a]
members (Element _) = []
members (One _ a) = [a]
members (Two _ a b) = [a, b]
members (Three _ a b c) = [a, b, c]
members (Four _ a b c d) = [a, b, c, d]

-- | What a walk that knows its depth cannot meet.
misshapen :: a
misshapen = errorWithoutStackTrace "Data.Sequence: the tree is misshapen"

-- Adding at the ends

(<|) :: a -> Seq a -> Seq a
x <| tree = pushLeft (Element x) tree

(|>) :: Seq a -> a -> Seq a
tree |> x = pushRight tree (Element x)

pushLeft :: Item a -> Seq a -> Seq a
pushLeft !new (Deep count front middle back) = case front of
  One n a -> grown (Two (n + added) new a) middle
  Two n a b -> grown (Three (n + added) new a b) middle
  Three n a b c -> grown (Four (n + added) new a b c) middle
  Four _ a b c d -> middle `seq` grown (Two (added + weight a) new a) (pushLeft (three b c d) middle)
  Element _ -> misshapen
  where
    added = weight new
    grown start inner = Deep (count + added) start inner back
pushLeft new (Single old) = Deep (weight new + weight old) (one new) Bare (one old)
pushLeft new _ = Single new

pushRight :: Seq a -> Item a -> Seq a
pushRight (Deep count front middle back) !new = case back of
  One n a -> grown middle (Two (n + added) a new)
  Two n a b -> grown middle (Three (n + added) a b new)
  Three n a b c -> grown middle (Four (n + added) a b c new)
  Four _ a b c d -> middle `seq` grown (pushRight middle (three a b c)) (Two (weight d + added) d new)
  Element _ -> misshapen
  where
    added = weight new
    grown = Deep (count + added) front
pushRight (Single old) new = pushLeft old (Single new)
pushRight _ new = Single new

-- Removing at the ends

-- | Passes on the first item and the rest, or gives the default.
{-# INLINE popLeft #-}
popLeft :: r -> (Item a -> Seq a -> r) -> Seq a -> r
popLeft none found = \case
  Deep count front middle back -> case front of
    One n a -> found a $! withoutFront (count - n) middle back
    Two n a b -> keeping a (One (n - weight a) b)
    Three n a b c -> keeping a (Two (n - weight a) b c)
    Four n a b c d -> keeping a (Three (n - weight a) b c d)
    Element _ -> misshapen
    where
      keeping first !rest = found first $! Deep (count - weight first) rest middle back
  Single item -> found item Bare
  _ -> none

{-# INLINE popRight #-}
popRight :: r -> (Seq a -> Item a -> r) -> Seq a -> r
popRight none found = \case
  Deep count front middle back -> case back of
    One n a -> (found $! withoutBack (count - n) front middle) a
    Two n a b -> keeping (One (n - weight b) a) b
    Three n a b c -> keeping (Two (n - weight c) a b) c
    Four n a b c d -> keeping (Three (n - weight d) a b c) d
    Element _ -> misshapen
    where
      keeping !rest final = (found $! Deep (count - weight final) front middle rest) final
  Single item -> found Bare item
  _ -> none

-- | A tree of a known size that has lost one end, and takes a new one from its middle.
withoutFront :: Int -> Seq a -> Item a -> Seq a
withoutFront !count middle back = case middle of
  Deep _ front _ _ -> Deep count (head (members front)) (popLeft Bare (\_ rest -> rest) middle) back
  Single front -> Deep count front Bare back
  _ -> fromItems (members back)

withoutBack :: Int -> Item a -> Seq a -> Seq a
withoutBack !count front middle = case middle of
  Deep _ _ _ back -> Deep count front (popRight Bare const middle) (last (members back))
  Single back -> Deep count front Bare back
  _ -> fromItems (members front)

fromItems :: [Item a] -> Seq a
fromItems = foldl' pushRight Bare

-- | Passes on what is in an item of the top level, without evaluating it.
{-# INLINE withElement #-}
withElement :: (a -> r) -> Item a -> r
withElement found (Element x) = found x
withElement _ _ = misshapen

-- Joining and cutting

(><) :: Seq a -> Seq a -> Seq a
left >< right = joinAround left [] right

joinAround :: Seq a -> [Item a] -> Seq a -> Seq a
joinAround (Deep count front middle back) items (Deep count' front' middle' back') =
  let !inner = joinAround middle (bunches (members back ++ items ++ members front')) middle'
   in Deep (count + sum (map weight items) + count') front inner back'
joinAround left@(Deep {}) items right = foldl' pushRight left (items ++ [item | Single item <- [right]])
joinAround left items right = foldr pushLeft right ([item | Single item <- [left]] ++ items)

-- | Two items or more, in threes and at most two twos.
bunches :: [Item a] -> [Item a]
bunches (a : b : c : rest) | null rest || not (null (tail rest)) = three a b c : bunches rest
bunches (a : b : rest) = Two (weight a + weight b) a b : bunches rest
bunches _ = []

-- | What lies before an item, the position that was sought within it, the item, and what lies after.
data Cut side a = Cut !side !Int !(Item a) !side

-- | At a position that is in the tree.
cut :: Int -> Seq a -> Cut (Seq a) a
cut !position (Deep _ front middle back)
  | position < weight front = case cutBunch position front of
      Cut before offset item after -> Cut (fromItems before) offset item (withFront after middle back)
  | inMiddle < size middle = case cut inMiddle middle of
      Cut left inBunch bunch right -> case cutBunch inBunch bunch of
        Cut before offset item after -> Cut (withBack front left before) offset item (withFront after right back)
  | otherwise = case cutBunch (inMiddle - size middle) back of
      Cut before offset item after -> Cut (withBack front middle before) offset item (fromItems after)
  where
    inMiddle = position - weight front
cut position (Single item) = Cut Bare position item Bare
cut _ _ = misshapen

cutBunch :: Int -> Item a -> Cut [Item a] a
cutBunch start = go [] start . members
  where
    go before !position (item : after)
      | position < weight item = Cut (reverse before) position item after
      | otherwise = go (item : before) (position - weight item) after
    go _ _ [] = misshapen

-- | A tree of which one end is up to three loose items.
withFront :: [Item a] -> Seq a -> Item a -> Seq a
withFront [] middle back = withoutFront (size middle + weight back) middle back
withFront items middle back = deep (bunchOf items) middle back

withBack :: Item a -> Seq a -> [Item a] -> Seq a
withBack front middle [] = withoutBack (weight front + size middle) front middle
withBack front middle items = deep front middle (bunchOf items)

bunchOf :: [Item a] -> Item a
bunchOf [item] = one item
bunchOf items = head (bunches items)

deep :: Item a -> Seq a -> Item a -> Seq a
deep front middle back = Deep (weight front + size middle + weight back) front middle back

-- One element, at a position that is in the tree

withElementAt :: (a -> r) -> Int -> Seq a -> r
withElementAt found = inTree
  where
    inTree !position (Deep count front middle back)
      | position < weight front = inItem position front
      | position < count - weight back = inTree (position - weight front) middle
      | otherwise = inItem (position - count + weight back) back
    inTree position (Single item) = inItem position item
    inTree _ _ = misshapen
    inItem !position = \case
      Element x -> found x
      One _ a -> inItem position a
      Two _ a b -> (a `orElse` (`inItem` b)) position
      Three _ a b c -> (a `orElse` (b `orElse` (`inItem` c))) position
      Four _ a b c d -> (a `orElse` (b `orElse` (c `orElse` (`inItem` d)))) position
    {-# INLINE orElse #-}
    orElse item later position = if position < weight item then inItem position item else later (position - weight item)
{-# INLINE withElementAt #-}

-- | Replaces an element by the item that a function makes of it.
editAt :: (a -> Item a) -> Int -> Seq a -> Seq a
editAt edit = inTree
  where
    inTree !position (Deep count front middle back)
      | position < weight front = Deep count (inItem position front) middle back
      | position < count - weight back = (Deep count front $! inTree (position - weight front) middle) back
      | otherwise = Deep count front middle (inItem (position - count + weight back) back)
    inTree position (Single item) = Single (inItem position item)
    inTree _ tree = tree
    inItem !_ (Element x) = edit x
    inItem position bunch = mapMembers (\offset item -> edited (position - offset) item) bunch
    {-# INLINE edited #-}
    edited position item = if position >= 0 && position < weight item then inItem position item else item
{-# INLINE editAt #-}

-- Every element

-- | The function is also given the number of elements before each member.
{-# INLINE mapMembers #-}
mapMembers :: (Int -> Item a -> Item b) -> Item a -> Item b
mapMembers f = \case
  One n a -> One n (f 0 a)
  Two n a b -> Two n (f 0 a) (f (weight a) b)
  Three n a b c -> Three n (f 0 a) (f (weight a) b) (f (n - weight c) c)
  Four n a b c d -> Four n (f 0 a) (f (weight a) b) (f (weight a + weight b) c) (f (n - weight d) d)
  Element _ -> misshapen

mapWithIndex :: (Int -> a -> b) -> Seq a -> Seq b
mapWithIndex f = inTree 0
  where
    inTree !start (Deep count front middle back) =
      Deep count (inItem start front) (inTree (start + weight front) middle) (inItem (start + count - weight back) back)
    inTree start (Single item) = Single (inItem start item)
    inTree _ _ = Bare
    inItem !start (Element x) = Element (f start x)
    inItem start bunch = mapMembers (inItem . (start +)) bunch

reversed :: Seq a -> Seq a
reversed (Deep count front middle back) = Deep count (mirrored back) (reversed middle) (mirrored front)
reversed (Single item) = Single (mirrored item)
reversed tree = tree

mirrored :: Item a -> Item a
mirrored (One n a) = One n (mirrored a)
mirrored (Two n a b) = Two n (mirrored b) (mirrored a)
mirrored (Three n a b c) = Three n (mirrored c) (mirrored b) (mirrored a)
mirrored (Four n a b c d) = Four n (mirrored d) (mirrored c) (mirrored b) (mirrored a)
mirrored element = element

-- | The elements in order, given how to put two parts together. Every fold is made of it.
{-# INLINE foldTree #-}
foldTree :: ((b -> b) -> (b -> b) -> b -> b) -> (a -> b -> b) -> b -> Seq a -> b
foldTree andThen step = flip inTree
  where
    inTree (Deep _ front middle back) total = (inItem front `andThen` (inTree middle `andThen` inItem back)) total
    inTree (Single item) total = inItem item total
    inTree _ total = total
    inItem item total = case item of
      Element x -> step x total
      One _ a -> inItem a total
      Two _ a b -> (inItem a `andThen` inItem b) total
      Three _ a b c -> (inItem a `andThen` (inItem b `andThen` inItem c)) total
      Four _ a b c d -> ((inItem a `andThen` inItem b) `andThen` (inItem c `andThen` inItem d)) total

traverseTree :: Applicative f => (a -> f b) -> Seq a -> f (Seq b)
traverseTree f = inTree
  where
    inTree (Deep count front middle back) = liftA3 (Deep count) (inItem front) (inTree middle) (inItem back)
    inTree (Single item) = Single <$> inItem item
    inTree _ = pure Bare
    inItem (Element x) = Element <$> f x
    inItem (One n a) = One n <$> inItem a
    inItem (Two n a b) = liftA2 (Two n) (inItem a) (inItem b)
    inItem (Three n a b c) = liftA3 (Three n) (inItem a) (inItem b) (inItem c)
    inItem (Four n a b c d) = liftA3 (Four n) (inItem a) (inItem b) (inItem c) <*> inItem d
