import Control.Exception hiding (ErrorCall)

data ErrorCall = Mine deriving Show
instance Exception ErrorCall

class Greeter a where
  hello, goodbye :: a -> String
instance Greeter () where hello _ = "hello"

partial :: Int -> Int
partial 0 = 0

main :: IO ()
main = do
  (error "theirs" `catch` \Mine -> putStrLn "wrong") `catch` \(SomeException _) -> putStrLn "told apart"
  throwIO Mine `catch` \Mine -> putStrLn "mine"
  print (partial 1) `catch` \(PatternMatchFail _) -> putStrLn "no match"
  putStrLn (hello ())
  putStrLn (goodbye ()) `catch` \(NoMethodError _) -> putStrLn "no method"
