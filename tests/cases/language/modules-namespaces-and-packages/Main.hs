{-# LANGUAGE ExplicitNamespaces, PackageImports, PatternSynonyms, Trustworthy #-}
-- The keywords of imports and exports.
import Colour (type Colour (..), Mix (..), pattern Red)
import safe qualified "containers" Data.Map as Map
import "this" Data.Maybe
import qualified "base" Data.Maybe as Base
import Prelude hiding (type Maybe, pattern Nothing)

data Maybe = Nothing deriving Show

main :: IO ()
main = print (Red :& Red :: Colour, Mix 1, fromJust, Base.fromJust (Just Nothing), Map.singleton 'k' ())
