data P = P { name :: String
             age :: Int }
main = return ()
