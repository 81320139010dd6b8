-- Syntax from after GHC 9.0: \cases, and strings of several lines.
{-# LANGUAGE LambdaCase, MultilineStrings #-}
main :: IO ()
main = do
  print (zipWith (\cases { (Just x) y | x > y -> x; _ y -> y }) [Just 3, Just 1, Nothing] [2, 2, 5 :: Int])
  print """
    one "two"
      three\tfour

    five \
       \six
    """
  print ("""a
    b""", """""", """
    \&  c
    d

    """)
