data Inner = Inner
data Outer = Outer Inner deriving Show

main = print (Outer Inner)
