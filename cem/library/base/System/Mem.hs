-- | Requests for a collection, as before a part of a program that is timed.
module System.Mem (performGC, performMajorGC, performMinorGC, performBlockingMajorGC) where

import Cem.Prim (primCollect)

{-# NEWER performBlockingMajorGC #-}

performGC, performMajorGC, performBlockingMajorGC, performMinorGC :: IO ()
performGC = performMajorGC
performMajorGC = primCollect 1
performBlockingMajorGC = performMajorGC
performMinorGC = primCollect 0
