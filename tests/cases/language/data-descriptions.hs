{-# LANGUAGE DeriveDataTypeable, RankNTypes, ScopedTypeVariables #-}
-- What Data.Data tells of types, and its traversals over those of the library.
import Control.Exception
import Control.Monad
import Data.Array
import Data.Data
import Data.Functor.Const
import qualified Data.IntMap as IntMap
import qualified Data.IntSet as IntSet
import qualified Data.Map as Map
import Data.Maybe
import Data.Ratio
import qualified Data.Sequence as Seq
import qualified Data.Set as Set
import qualified Data.Text as Text
import Data.Tree
import Data.Word

data Shape a = Int :+ a | Int `By` Int | Named {width, height :: Int, tag :: Maybe a} | Dot deriving (Data, Show)

tell :: Data a => a -> IO ()
tell x = print (dataTypeOf x, toConstr x, constrRep (toConstr x), gmapQ toConstr x)

everywhere :: (forall b. Data b => b -> b) -> forall a. Data a => a -> a
everywhere f = f . gmapT (everywhere f)

bump :: Data a => a -> a
bump x = fromMaybe x (cast . (+ (1 :: Int)) =<< cast x)

halve :: (Data a, MonadPlus m) => a -> m a
halve x = maybe mzero return (cast x >>= \n -> guard (even n) >> cast (div n 2 :: Int))

fails :: Show a => a -> IO ()
fails x = print x `catch` \(ErrorCall text) -> putStrLn text

newtype Query a = Query (a -> String)

query :: Data a => a -> String
query x = case dataCast1 (Query (maybe "nothing" (show . toConstr))) of
  Just (Query f) -> f x
  Nothing -> "other"

main :: IO ()
main = do
  let one = 1 :: Int
      shapes = [1 :+ 'x', 2 `By` 3, Named 4 6 (Just 'y'), Dot]
  mapM_ tell shapes
  print [(constrIndex c, constrFields c, constrFixity c) | c <- dataTypeConstrs (dataTypeOf (head shapes))]
  tell [one] >> tell (one, 'a', 1.5 :: Double, 2 :: Word8) >> tell (one % 2) >> tell (Const one :: Const Int Maybe)
  tell (Map.singleton one 'a') >> tell (Seq.singleton one) >> tell (Text.pack "a") >> tell (2 ^ 70 :: Integer)
  print (everywhere bump (Map.singleton one [one], Set.singleton one, IntMap.singleton 1 one, IntSet.singleton 1))
  print (everywhere bump (Seq.fromList [one, 2], Node one [Node 2 []], listArray (0, one) [one, 2], shapes))
  print (gmapMp halve (Named 4 6 (Just ())) :: [Shape ()], gmapMo halve (Named 3 6 (Just ())) :: Maybe (Shape ()))
  print (gmapMp halve (3 `By` 5) :: Maybe (Shape ()), gmapQi 1 toConstr (2 `By` 3 :: Shape ()))
  print (gmapQl (++) "<" (show . toConstr) (one, True), gmapQr (++) ">" (show . toConstr) (one, True))
  print (fromConstrB (fromConstr (toConstr one)) <$> readConstr (dataTypeOf (head shapes)) "By" :: Maybe (Shape ()))
  print (fromConstr <$> readConstr (dataTypeOf 'a') "'q'" :: Maybe Char, tyconUQname "A.B.c", tyconModule "A.B.c")
  print (query (Just True), query [True], query one)
  fails (dataTypeConstrs (dataTypeOf one)) >> fails (fromConstr (toConstr True) :: Int)
