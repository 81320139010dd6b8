#!/usr/bin/env bash
# Haskell source as people save it, and at the limits of size.
# shellcheck source=tests/lib.sh
source "$(dirname "$0")/../lib.sh"

# accepts NAME FILE, refuses NAME FILE PATTERN
accepts() { check_run "$1" 0 "" '^$' "$CEM" check "$2"; }
refuses() { check_run "$1" 1 "" "$3" "$CEM" check "$2"; }

# same_as_clean NAME: stdin, as a file of the same name, must compile to the same code.
same_as_clean() {
    cat >saved/Main.hs
    capture "$CEM" build saved/Main.hs -O0 -S -o saved.asm
    check "$1" cmp clean.asm saved.asm
    rm -f saved.asm
}

mkdir saved
printf '\nmain = do putStrLn "é\\\n  \\λ"\n          print 1 -- ü\n' >Main.hs
capture "$CEM" build Main.hs -O0 -S -o clean.asm
same_as_clean "a byte-order mark" < <(printf '\xEF\xBB\xBF' && cat Main.hs)
same_as_clean "CRLF" < <(sed 's/$/\r/' Main.hs)
same_as_clean "UTF-16" < <(iconv -f UTF-8 -t UTF-16 Main.hs)
same_as_clean "tabs" < <(sed 's/^        /\t/' Main.hs)
same_as_clean "no final newline" < <(head -c -1 Main.hs)
same_as_clean "a #! line" < <(printf '#!/usr/bin/env runghc' && cat Main.hs)
same_as_clean "Latin-1 in comments" < <(printf '{- \xE9 -} -- \xFC' && cat Main.hs)

printf 'main = putStrLn "caf\xE9"\n' >latin.hs
refuses "Latin-1 in a string" latin.hs "1:21: .*0xE9 in this string is not UTF-8"
printf 'Prose.\n\n> main = print 1\n' >'a, "b".LHS'
accepts "an upper-case ending and an odd name" 'a, "b".LHS'
printf 'main = print 1\n' >prose.lhs
refuses "a literate file with no code" prose.lhs "has no code"
: >empty.hs
refuses "an empty file" empty.hs "does not define .main."

printf '#define N 1\n' >n.h
{ printf '{-# LANGUAGE CPP #-}\n#include "n.h"\n#if 0\n' && seq 20 && printf '#endif\nmain = print (N + oops)\n'; } >cpp.hs
refuses "CPP keeps line numbers" cpp.hs "^cpp.hs:25:.*oops"
printf '{-# LANGUAGE CPP #-}\nmain = print 1\n#include "absent.h"\n' >cpp.hs
refuses "a failure of cpp has its line" cpp.hs "^cpp.hs:3:.*absent.h"

mkdir -p Deep/Down
printf 'module Deep.Down.A where\nimport Deep.B\n' >Deep/Down/A.hs
printf 'module Deep.B where\n' >Deep/B.hs
accepts "a module is checked from within its tree" Deep/Down/A.hs

echo "main = print (sum [$(seq -s, 50000)])" >list.hs
accepts "a list of 50,000 elements" list.hs
{ echo "main = do" && seq 5000 | sed 's/.*/  x& <- return &/' && echo "  print x1"; } >do.hs
accepts "a do block of 5,000 lines" do.hs
{ seq 10000 | awk '{print "f" $1 " n = f" $1 + 1 " n + 1"}' && printf 'f10001 n = n\nmain = print (f1 0)\n'; } >long.hs
accepts "a module of 10,000 lines" long.hs

echo "main = print [$(seq -s, 200001)]" >list.hs
refuses "too long a list" list.hs "limit of 200000"
for opening in '(' '[' 'do ' 'let x = ' '\x -> ' 'x :: (' 'f {a = '; do
    { printf 'main = ' && yes "$opening" | head -n 100000 | tr -d '\n'; } >deep.hs
    refuses "too deep a nest of $opening" deep.hs "limit of 5000 levels"
done
{ echo "f0 x = (x, x)" && seq 40 | awk '{print "f" $1 " x = f" $1 - 1 " (f" $1 - 1 " x)"}'; } >doubling.hs
refuses "a type that doubles with each definition" doubling.hs "larger than the limit"
{ echo "type T0 a = (a, a)" && seq 40 | awk '{print "type T" $1 " a = T" $1 - 1 " (T" $1 - 1 " a)"}'; } >doubling.hs
refuses "a synonym that does" doubling.hs "larger than the limit"
