-- | Things that compose as functions do.
module Control.Category where

import Prelude hiding (id, (.))
import qualified Prelude

infixr 9 .
infixr 1 >>>, <<<

class Category arrow where
  id :: arrow a a
  (.) :: arrow b c -> arrow a b -> arrow a c

instance Category (->) where
  id = Prelude.id
  (.) = (Prelude..)

(<<<) :: Category arrow => arrow b c -> arrow a b -> arrow a c
(<<<) = (.)

(>>>) :: Category arrow => arrow a b -> arrow b c -> arrow a c
earlier >>> later = later . earlier
