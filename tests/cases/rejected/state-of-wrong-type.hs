import Control.Monad.State
tick :: State Int ()
tick = put "a"
main = return ()
