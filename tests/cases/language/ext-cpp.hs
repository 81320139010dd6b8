{-# LANGUAGE CPP #-}
#define TWICE(x) ((x) + (x))
#define LEVEL 2

greeting' :: String
#if LEVEL > 1 && defined(__GLASGOW_HASKELL__)
greeting' = "high"
#else
greeting' = this is no Haskell (
#endif

main :: IO ()
main = do
  putStrLn greeting'
  print (TWICE(21), __LINE__)
