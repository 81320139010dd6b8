main :: IO ()
main = print . length "abc"
