{-# LANGUAGE RankNTypes #-}
-- A local function that is used once, with a dictionary that is bound further in than the function is.
both :: (forall d. Show d => d -> String) -> String
both f = f 'a' ++ f True

main :: IO ()
main = putStrLn (both step)
  where
    step :: Show d => d -> String
    step x = show x
