#!/usr/bin/env bash
# The collector: how much of memory a program can use, what it is told when that runs out, and the checked runtime.
# shellcheck source=tests/lib.sh
source "$(dirname "$0")/../lib.sh"

fixture=$ROOT/tests/fixtures/heap.hs
for target in linux metal; do
    run=("$CEM" run "$fixture" --target "$target" --memory 64M --)
    # A list cell of an Int takes 32 bytes, a step of the comb 96, and a frame of `depth` 8.
    check_run "$target: a list fills three quarters of memory" 0 1580000 '' "${run[@]}" list 1580000
    check_run "$target: so does a tree that is deep on the left" 0 $'140450265000\n140450265001' '' "${run[@]}" comb 530000
    check_run "$target: so do arrays" 0 1176 '' "${run[@]}" arrays 48
    check_run "$target: so does the stack" 0 6300000 '' "${run[@]}" stack 6300000
    check_run "$target: heap and stack take turns at the same memory" 0 $'4400000\n1100000\n4400004\n1100001' '' \
        "${run[@]}" turns 1100000
    check_run "$target: an exhausted heap is reported" 251 '' 'heap exhausted in Main.hoard.* KB of heap.*--memory' \
        "${run[@]}" list -1
    check_run "$target: an exhausted stack is reported" 2 '' 'stack exhausted in Main.depth.* KB of stack.*--memory' \
        "${run[@]}" stack -1
    check_run "$target: an array that can never fit is reported" 251 '' 'heap exhausted' "${run[@]}" arrays 100
done

printf '%s\n' 'import System.Mem' 'main = getLine >>= \s -> performGC >> performMinorGC >> putStrLn s' >request.hs
check_run "a program can ask for collections" 0 kept '"collections": 2,' \
    "$CEM" run request.hs --target linux --checked --stats <<<kept

# So many constants are listed in bundles. Each list fills a twentieth of memory, and the first is needed to the end.
{
    echo 'main = do'
    for i in {1..200} 1; do echo "  print (length list$i + head list$i)"; done
    for i in {1..200}; do printf '{-# NOINLINE list%d #-}\nlist%d = [%d .. 50000] :: [Int]\n' "$i" "$i" "$i"; done
} >constants.hs
for level in -O0 -O2; do
    check_run "$level: each of many constants lives just as long as it is needed" 0 "$(yes 50001 | head -n 201)" '' \
        "$CEM" run constants.hs --target linux --memory 32M --checked "$level"
done

for folder in lambda language; do
    check "$folder cases survive a collection at every allocation" \
        "$CEM" test "$ROOT/tests/cases/$folder" --target linux --collect-always
done
