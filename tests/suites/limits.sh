#!/usr/bin/env bash
# Large programs compile and run, and those past a limit are refused by its name. Nothing here is timed.
# shellcheck source=tests/lib.sh
source "$(dirname "$0")/../lib.sh"

# lines COUNT TEXT: a line for each number from 1, in which @ is the number and ^ the one before.
lines() { seq "$1" | TEXT=$2 perl -ne 'chomp; $n = $_; $m = $n - 1; print $ENV{TEXT} =~ s/@/$n/gr =~ s/\^/$m/gr, "\n"'; }
# repeat COUNT TEXT
repeat() { yes -- "$2" | head -n "$1" | tr -d '\n'; }

# Each takes the source on stdin. gives NAME FILE OUTPUT OPTION..., accepts NAME FILE, refuses NAME FILE PATTERN
gives() { cat >"$2" && check_run "$1" 0 "$3" '^$' "$CEM" run "$2" --target linux "${@:4}" </dev/null; }
accepts() { cat >"$2" && check_run "$1" 0 "" '^$' "$CEM" check "$2"; }
refuses() { cat >"$2" && check_run "$1" 1 "" "$3" "$CEM" check "$2"; }

gives "a list of 50,000 elements" a.hs 1250025000 <<<"main = print (sum [$(seq -s, 50000)] :: Int)"
for level in -O0 -O2; do
    gives "a do block of 5,000 lines, at $level" a.hs 2500 $level < <(
        printf 'main = do\n  let x0 = 0 :: Int\n'
        lines 2500 $'  y@ <- return x^\n  let x@ = y@ + 1' && echo '  print x2500'
    )
done
gives "5,000 equations" a.hs 12497500 < <(echo 'f :: Int -> Int' && lines 5000 'f @ = ^' &&
    echo 'main = print (sum (map f [1 .. 5000]))')
gives "60,000 nested abstractions" a.lam 7 < <(echo '(' && lines 60000 '\x@.' && echo 'x1) 7' && repeat 59999 ' 0')
accepts "a module of 10,000 lines" a.hs < <(lines 10000 'f@ n = f^ n + 1' && printf 'f0 n = n\nmain = print (f9 0)\n')
accepts "a chain of 10,000 else-ifs" a.hs < <(echo 'main = print $' && lines 10000 ' if @ < 0 then @ else' && echo ' 0')
accepts "a term of 600,000 parts" a.blc < <(printf 00 && repeat 100 01 && printf 10 &&
    repeat 100 "$(repeat 3000 0110)10")
accepts "brackets up to the limit" a.lam < <(repeat 150000 '(' && echo '\x. x' && repeat 150000 ')')

refuses "too long a list" a.hs "limit of 200000 items" <<<"main = print [$(seq -s, 200001)]"
refuses "too long a module" a.hs "limit of 2000000 tokens" < <(repeat 2000001 ';')
refuses "too long a name" a.hs "limit of 1000 bytes" < <(printf 'import ' && repeat 100000 A.)
refuses "too wide a tuple" a.hs "limit of 64 components" <<<"x :: (Int$(repeat 64 ', Int'))"
refuses "too many fields" a.hs "limit of 255 fields" <<<"data T = T$(repeat 256 ' Int')"
for opening in '(' '[' 'do ' 'let x = ' '\x -> ' 'x :: (' 'f {a = ' 'x where x = '; do
    refuses "too deep a nest of $opening" a.hs "limit of 20000 levels" < <(printf 'main = ' && repeat 50000 "$opening")
done
refuses "too many brackets" a.lam "more than 200000 levels" < <(repeat 300000 '(')
# shellcheck disable=SC2016
check_run "a stack that ulimit has made too small" 1 "" "too deeply for the [0-9]+ MB of stack" \
    bash -c 'ulimit -v 100000 && exec "$0" check a.lam' "$CEM"
refuses "too many arguments" a.lam "more than 200000 levels" < <(echo '\x.' && repeat 300000 'x ')
refuses "too many abstractions" a.blc "more than 200000 levels" < <(repeat 300000 00)

refuses "a type that doubles with each definition" a.hs "limit of 50000 parts" < <(
    echo 'f0 x = (x, x)' && lines 40 'f@ x = f^ (f^ x)')
refuses "a synonym that does" a.hs "limit of 50000 parts" < <(
    echo 'type T0 a = (a, a)' && lines 40 'type T@ a = T^ (T^ a)')
refuses "a kind that does" a.hs "limit of 50000 parts" < <(echo 'data K0 a' && lines 40 'data K@ f = K@ (f K^ K^)')
refuses "an instance that does" a.hs "Show T60. passed the limit" < <(
    echo 'type T0 = Int' && lines 60 'type T@ = (T^, T^)' && echo 'main = print (undefined :: T60)')
refuses "superclasses that do" a.hs "limit of 1000 superclasses" < <(
    printf '{-# LANGUAGE FlexibleContexts #-}\nclass C0 a\nf :: C40 a => a\nf = f\n'
    lines 40 'class (C^ [a], C^ (Maybe a)) => C@ a')
refuses "a large type is cut short in a message" a.hs '^.{100,3000}$' < <(
    echo 'x0 = ()' && lines 12 'x@ = (x^, x^)' && echo 'main = putStrLn x12')

printf 'module A where\nimport B\n' >A.hs
printf 'module B where\nimport A\n' >B.hs
refuses "imports that form a cycle" a.hs "^B.hs:2:8: .*cycle: A imports B imports A" <<<'import A'
refuses "a module that imports itself" Own.hs "cycle: Own imports Own" <<<'module Own where import Own'
