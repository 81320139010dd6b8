#!/usr/bin/env bash
# The optimiser: that each pass can be left out, that it ends, and that it does what it is for.
# shellcheck source=tests/lib.sh
source "$(dirname "$0")/../lib.sh"

cat >loops.hs <<'END'
import Control.Monad.State.Strict
import Data.List (foldl')

data Pair = Pair !Int !Double

total :: (Num a, Enum a) => a -> a
total n = sum [x * y | x <- [1 .. n], y <- [1 .. 3]]

count :: Int -> State Int ()
count n = when (n > 0) (modify' (+ n) >> count (n - 1))

main :: IO ()
main = do
  n <- readLn
  print (total n :: Int)
  print (execState (count n) 0)
  print (case foldl' (\(Pair a b) i -> Pair (a + i) (b + 0.5)) (Pair 0 0) [1 .. n] of Pair a b -> (a, b))
END
answer=$'3000003000000\n500000500000\n(500000500000,500000.0)'

for pass in specialize simplify inline case-of-case sink fuse static-arguments arity paths workers speculate hoist invariants; do
    check_run "the answer is the same without $pass" 0 "$answer" '' \
        "$CEM" run loops.hs --target linux --check-core --disable "$pass" <<<1000000
done
check_run "a pass that every program needs cannot be left out" 1 '' 'without the pass normalize' \
    "$CEM" run loops.hs --target linux --disable normalize

statistics() {
    capture "$CEM" run loops.hs --target linux --stats "$@" <<<1000000
    grep -o '"collections": [0-9]*' <<<"$err"
}
check_equal "overloaded comprehensions, State and folds of records become loops" '"collections": 0' "$(statistics)"
check_match "which they are not without the optimiser" '"collections": [1-9]' "$(statistics -O0)"

capture "$CEM" build loops.hs -S -o loops.asm --dump constants
check_match "--dump prints core" 'after constants.*intMultiply#' "$err"

echo '(\x. x x) (\x. x x)' >omega.lam
echo '(\x. x x x) (\x. x x x)' >growing.lam
printf '%s\n' 'let 2 = \f x. f (f x) in 2 2 2 2 2 2 2' >tower.lam
printf '%s\n' 'newtype R = R (R -> Int)' 'run :: R -> Int' 'run r@(R f) = f r + 1' 'main = print (run (R run))' >russell.hs
for file in omega.lam growing.lam tower.lam russell.hs; do
    check_run "the optimiser ends on $file" 0 '' '' "$CEM" build "$file" -S -o out.asm --check-core
done

lines_of_code_with() {
    { printf '\\f. f (%s)' "$1" && printf ' (\\a b. a (b a) b f)%.0s' {1..1000}; } >beside.lam
    "$CEM" build beside.lam -S -o out.asm && wc -l <out.asm
}
alone=$(lines_of_code_with f)
# They pile up arguments, return one λ after another, nest, and double their arity.
for term in 'w = \x. x x x' 'w = \x y. x x' 'w = \x y. y (x x)' 'w = \x y. w x'; do
    check "where $term, w w does not swell with the program round it" \
        test "$(lines_of_code_with "let $term in w w")" -lt $((alone + 5000))
done

cat >effects.hs <<'END'
import Control.Exception
import Control.Monad
import Data.IORef
import System.IO.Unsafe

{-# NOINLINE counter #-}
counter :: IORef Int
counter = unsafePerformIO (newIORef 0)

{-# NOINLINE noisy #-}
noisy :: Int -> IO Int
noisy x = putStrLn "first" >> (return $! x + 1)

main :: IO ()
main = do
  replicateM 3 (unsafeInterleaveIO (modifyIORef counter (+ 1) >> readIORef counter)) >>= print
  void (noisy (error "second")) `catch` \(ErrorCall text) -> putStrLn text
END
check_run "effects are neither shared nor overtaken" 0 $'[1,2,3]\nfirst\nsecond' '' "$CEM" run effects.hs --target linux

cat >shared.hs <<'END'
import Data.List (sort)
import Debug.Trace

{-# NOINLINE size #-}
size :: [Int] -> Int
size xs = trace "counted" (length xs)

ordered :: String -> [Int] -> [Int]
ordered name = sort . trace name

square :: Int -> Int
square i = table !! i where table = ordered "closed" [k * k | k <- [0 .. 9]]

main :: IO ()
main = do
  xs <- enumFromTo 1 <$> readLn
  print (map (\x -> x + size xs) xs)
  print [ordered "open" (reverse xs) !! (x - 1) | x <- xs]
  print (map square xs)
END
check_run "work that a λ does not depend on is done once" 0 $'[4,5,6]\n[1,2,3]\n[1,4,9]' $'^counted\nopen\nclosed$' \
    "$CEM" run shared.hs --target linux --collect-always <<<3

for folder in lambda language; do
    check "$folder cases give their answers with flat closures" \
        "$CEM" test "$ROOT/tests/cases/$folder" --target linux --closures flat --checked
done

for options in -O0 -O2 --disable={inline,case-of-case,arity,paths}; do
    check "refined types give their answers with ${options/=/ }" \
        "$CEM" test "$ROOT/tests/cases/language" --filter refined-types --target linux --check-core --checked "$options"
done

cat >stacks.hs <<'END'
{-# LANGUAGE ImplicitParams #-}
import Data.Typeable
import Debug.Trace
import GHC.Stack

total :: (HasCallStack, Num a, Ord a) => a -> a
total n = go n 0
  where go k !sum | k < 0 = error "negative" | k == 0 = sum | otherwise = go (k - 1) (sum + k)

scaled :: (?factor :: Int, Typeable a, Num a, Eq a) => a -> a -> a
scaled 0 !sum = sum
scaled n !sum = scaled (n - 1) (sum + fromIntegral ?factor)

{-# NOINLINE isList #-}
isList :: Typeable a => a -> Bool
isList a = typeOf a == typeRep (Proxy :: Proxy [Maybe Int])

step :: Int -> Int -> (Int, Int)
step a b | a < 0 = error "a" | b < 0 = error "b" | a == b = undefined | otherwise = (a + 1, b + 2)

steps :: Int -> Int -> Int -> Int
steps 0 a b = a + b
steps n a b = case step a b of (c, d) -> case step c d of (e, f) -> steps (n - 1) e f

idle :: (Num a, HasCallStack, Eq a) => a -> a
idle n = if n == 0 then 0 else idle (n - 1)

main :: IO ()
main = do
  n <- readLn :: IO Int
  let ?factor = trace "once" (n `mod` 7)
  print (total n, scaled n 0, scaled 2 (0.5 :: Double), length [() | i <- [1 .. n], isList [Just i]], steps n (idle n) 1)
END
check_run "call stacks, implicit parameters and Typeable neither cost a loop memory nor repeat work" 0 \
    '(500000500000,1000000,2.5,1000000,6000001)' $'^once\n[^\n]*"collections": 0,[^\n]*$' \
    "$CEM" run stacks.hs --target linux --stats --check-core <<<1000000

# Which of the program's functions are left after the optimiser, with the given expression in four of its branches.
functions_with() {
    cat >failing.hs <<END
digit :: Int -> Int
digit n = case n of {0 -> $1; 1 -> $1; 2 -> $1; 3 -> $1; _ -> n}
main = readLn >>= \\n -> print (digit n + digit (n + 1))
END
    "$CEM" build failing.hs -S -o out.asm --dump constants 2>&1 | grep -o '^Main\.[a-z]*' | sort -u
}
check_equal "the place of a call of error does not count against inlining" \
    "$(functions_with 'errorWithoutStackTrace "no"')" "$(functions_with 'error "no"')"
