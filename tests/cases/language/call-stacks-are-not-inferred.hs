import GHC.Stack
f :: HasCallStack => [String]
f = let names () = map fst (getCallStack callStack); outer () = names () in outer ()
g :: [String]
g = let names () = map fst (getCallStack callStack); outer () = names () in outer ()
here :: HasCallStack => [String]
here = map fst (getCallStack callStack)
h :: HasCallStack => Int -> [String]
h n = go n where go k = if k == 0 then here else go (k - 1)
i :: HasCallStack => [String]
i = v where v = here
j x = here
k :: HasCallStack => [String]
k = let l () = here in l ()
main = mapM_ print [f, g, h 2, i, j (), k]
