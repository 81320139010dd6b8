class B a => A a
class A a => B a

main = return ()
