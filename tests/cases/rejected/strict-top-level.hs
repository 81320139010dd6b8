{-# LANGUAGE BangPatterns #-}
!x = 1
main = print x
