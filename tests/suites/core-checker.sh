#!/usr/bin/env bash
# That --check-core finds a wrong representation, and an effect that is out of its place.
# shellcheck source=tests/lib.sh
source "$(dirname "$0")/../lib.sh"
checker=$ROOT/build/tools/core-checker
ulimit -c 0

check_run "a sound program passes" 0 '' '^$' "$checker" right
check_run "a contradiction is allowed where types are refined" 0 '' '^$' "$checker" refined

while read -r mistake message; do
    check_run "the mistake \`$mistake\` is found" 134 '' "after prepare, in [a-z]+_[0-9]+: $message" \
        "$checker" "$mistake" 2>/dev/null
done <<'END'
binder     the variable two is Function, but gets Int
argument   the parameter n is Int, but gets Double
parameter  the parameter n is Double, but gets Int
call       the variable two is Int, but gets Data
field      a field of Box is Int, but gets Data
pattern    the variable held is Bytes, but gets Int
put-off    the variable cell is a value, but gets Outcome
forced     the subject of a case is a value, but gets Outcome
pure       the subject of a case is Outcome, but gets Double
no-outcome the result of a λ is Outcome, but gets Data
world      the subject of a case is Data, but gets World
END
