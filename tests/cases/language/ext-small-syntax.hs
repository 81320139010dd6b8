{-# LANGUAGE BlockArguments, EmptyCase, ExplicitForAll, FlexibleContexts, ImportQualifiedPost, LambdaCase #-}
{-# LANGUAGE NoImplicitPrelude, StandaloneDeriving, UndecidableInstances, UnicodeSyntax #-}
import Control.Exception (ErrorCall (..), evaluate, handle)
import Control.Monad (forM_, when)
import Data.List qualified as List
import Prelude (Bool (..), Eq (..), IO, Int, Maybe (..), Show, error, print, pure, putStrLn)

data Never

newtype Fix f = In (f (Fix f))

data Pair a b = Pair a b

deriving instance Show (f (Fix f)) ⇒ Show (Fix f)

deriving instance (Eq a, Eq b) ⇒ Eq (Pair a b)

absurd ∷ ∀ a. Never → a
absurd = \case {}

map ∷ Int
map = 1

main ∷ IO ()
main = do
  forM_ (List.sort [2, map]) \n → when (n == 2) do
    m ← pure let k = n in k
    print if m == 2 then "two" else "other"
  print (In (Just (In Nothing)), Pair 1 'a' == Pair 1 'a')
  handle (\(ErrorCall text) → putStrLn text) do evaluate (absurd (error "forced"))
