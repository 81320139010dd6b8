data Rank = Low | High deriving Ord

main = return ()
