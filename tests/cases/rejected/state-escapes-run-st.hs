import Control.Monad.ST
import Data.STRef

main = print (runST (readSTRef (runST (newSTRef 'a'))))
