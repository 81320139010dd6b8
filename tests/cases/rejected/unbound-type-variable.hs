data Tree = Leaf | Node Tree a Tree

main = return ()
