#!/usr/bin/env bash
# What the type checker accepts of today's type system, and what it says of a mistake with each part of it.
# In the two fixtures, a module follows each line `== description`, or `== description ~ pattern of the message`.
# shellcheck source=tests/lib.sh
source "$(dirname "$0")/../lib.sh"

try_each() {
    local expected=$2 part heading pattern
    csplit -sz -f "part$expected-" "$ROOT/tests/fixtures/$1" '/^== /' '{*}'
    for part in "part$expected-"*; do
        read -r _ heading <"$part"
        tail -n +2 "$part" >M.hs
        pattern=${heading#* ~ }
        ((expected)) || pattern=""
        check_run "${heading% ~ *}" "$expected" "" "$pattern" "$CEM" check M.hs
    done
}

try_each types-accepted.txt 0
try_each types-refused.txt 1
