#!/usr/bin/env bash
# Functions so long that the compiler must bound what it tracks: live variables, links to follow, and nested loops.
# shellcheck source=tests/lib.sh
source "$(dirname "$0")/../lib.sh"

{
    printf '%s\n' 'import Data.IORef' 'main = do' '  r <- newIORef (0 :: Int)'
    for i in {1..400}; do echo "  x$i <- modifyIORef r (+ $i) >> readIORef r"; done
    echo "  print (sum [$(printf 'x%d, ' {1..399})x400] + x1)"
} >live.hs
{
    printf '%s\n' 'chase :: [(Int, Int)] -> Int -> Maybe Int' 'chase table x0 = do'
    for i in {1..300}; do echo "  x$i <- lookup x$((i - 1)) table"; done
    printf '%s\n' '  return x300' 'main = readLn >>= print . chase (zip [0 .. 6] ([1 .. 6] ++ [0]))'
} >loops.hs
echo "\\y. (\\$(printf 'x%d ' {1..400}). y $(printf 'x%d ' {400..1})) y $(seq 2 400)" >wide.lam

for level in -O0 -O2; do
    run=("$CEM" run --target linux --check-core --collect-always "$level")
    check_run "$level: hundreds of variables stay live to the end of a block" 0 10746801 '' "${run[@]}" live.hs
    check_run "$level: hundreds of loops follow one another" 0 'Just 6' '' "${run[@]}" loops.hs <<<0
    check_run "$level: a λ uses hundreds of parameters" 0 "\\a. a $(seq -s ' ' 400 -1 2) a" '' "${run[@]}" wide.lam
done
