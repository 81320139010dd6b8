-- | Requests for a collection, as before a part of a program that is timed.
module System.Mem (performGC, performMajorGC, performMinorGC) where

import Cem.Prim (primCollect)

performGC, performMajorGC, performMinorGC :: IO ()
performGC = performMajorGC
performMajorGC = primCollect 1
performMinorGC = primCollect 0
