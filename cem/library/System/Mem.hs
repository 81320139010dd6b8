-- | Requests for a collection. The collector keeps its own schedule, and without weak pointers or finalisers no program
-- can tell, so all that these do is to keep their place among the effects.
module System.Mem (performGC, performMajorGC, performMinorGC) where

import Cem.Exception (keepOrder)

performGC, performMajorGC, performMinorGC :: IO ()
performGC = performMajorGC
performMajorGC = keepOrder
performMinorGC = keepOrder
