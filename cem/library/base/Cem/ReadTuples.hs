-- | Read for tuples of up to 15 components.
module Cem.ReadTuples (readTuple, afterComma) where

import Cem.Base
import Cem.Read
import Prelude ()

readTuple :: ReadPrec a -> ReadPrec a
readTuple components = parens (punctuation '(' *> reset components <* punctuation ')')

afterComma :: ReadPrec a -> ReadPrec a
afterComma component = punctuation ',' *> component

-- | Gives a function the component after the next comma.
with :: Read a => ReadPrec (a -> b) -> ReadPrec b
with front = front <*> afterComma readPrec

with4 :: (Read a, Read b, Read c, Read d) => ReadPrec (a -> b -> c -> d -> e) -> ReadPrec e
with4 = with . with . with . with

instance (Read a, Read b) => Read (a, b) where
  readPrec = readTuple (with ((,) <$> readPrec))

instance (Read a, Read b, Read c) => Read (a, b, c) where
  readPrec = readTuple (with . with $ (,,) <$> readPrec)

instance (Read a, Read b, Read c, Read d) => Read (a, b, c, d) where
  readPrec = readTuple (with . with . with $ (,,,) <$> readPrec)

instance (Read a, Read b, Read c, Read d, Read e) => Read (a, b, c, d, e) where
  readPrec = readTuple (with4 ((,,,,) <$> readPrec))

instance (Read a, Read b, Read c, Read d, Read e, Read f) => Read (a, b, c, d, e, f) where
  readPrec = readTuple (with4 . with $ (,,,,,) <$> readPrec)

instance (Read a, Read b, Read c, Read d, Read e, Read f, Read g) => Read (a, b, c, d, e, f, g) where
  readPrec = readTuple (with4 . with . with $ (,,,,,,) <$> readPrec)

instance (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h) => Read (a, b, c, d, e, f, g, h) where
  readPrec = readTuple (with4 . with . with . with $ (,,,,,,,) <$> readPrec)

instance
  (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h, Read i) =>
  Read (a, b, c, d, e, f, g, h, i) where
  readPrec = readTuple (with4 . with4 $ (,,,,,,,,) <$> readPrec)

instance
  (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h, Read i, Read j) =>
  Read (a, b, c, d, e, f, g, h, i, j) where
  readPrec = readTuple (with4 . with4 . with $ (,,,,,,,,,) <$> readPrec)

instance
  (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h, Read i, Read j, Read k) =>
  Read (a, b, c, d, e, f, g, h, i, j, k) where
  readPrec = readTuple (with4 . with4 . with . with $ (,,,,,,,,,,) <$> readPrec)

instance
  (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h, Read i, Read j, Read k, Read l) =>
  Read (a, b, c, d, e, f, g, h, i, j, k, l) where
  readPrec = readTuple (with4 . with4 . with . with . with $ (,,,,,,,,,,,) <$> readPrec)

instance
  (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h, Read i, Read j, Read k, Read l, Read m) =>
  Read (a, b, c, d, e, f, g, h, i, j, k, l, m) where
  readPrec = readTuple (with4 . with4 . with4 $ (,,,,,,,,,,,,) <$> readPrec)

instance
  (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h, Read i, Read j, Read k, Read l, Read m, Read n) =>
  Read (a, b, c, d, e, f, g, h, i, j, k, l, m, n) where
  readPrec = readTuple (with4 . with4 . with4 . with $ (,,,,,,,,,,,,,) <$> readPrec)

instance
  (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h, Read i, Read j, Read k, Read l, Read m, Read n,
   Read o) =>
  Read (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o) where
  readPrec = readTuple (with4 . with4 . with4 . with . with $ (,,,,,,,,,,,,,,) <$> readPrec)
