#!/usr/bin/env bash
# The λ language: its cases under each scheme, its messages, its limits, and input and output as they happen.
# shellcheck source=tests/lib.sh
source "$(dirname "$0")/../lib.sh"
cases=$ROOT/tests/cases/lambda

# tests/run covers the main scheme in QEMU at -O2, and on Linux at -O0.
check "cases under the paper's scheme, in QEMU" "$CEM" test "$cases" "$ROOT"/programs/examples/*.lam --scheme paper
check "cases under the paper's scheme, on Linux" "$CEM" test "$cases" --scheme paper --target linux --checked
check "cases at -O0, in QEMU" "$CEM" test "$cases" -O0
check "cases at -O2, on Linux" "$CEM" test "$cases" "$cases-space" --target linux

# refused NAME FILE TEXT PATTERN
refused() {
    printf '%b' "$3" >"$2"
    check_run "refuses $1" 1 "" "^$2:$4" "$CEM" check "$2" --io bytes
}
refused "an empty file" a.lam '-- nothing\n' '1:1: error: expected a term, found the end of the file'
refused "an open bracket where it opens" a.lam '\\f.\n  (f (f f)\n' '2:3: error: this .\(. is never closed'
refused "a stray bracket" a.lam '\\f. f)' '1:6: error: this .\). closes nothing'
refused "a misspelt name" a.lam '\\length. λx. lenght' '1:14: error: .lenght. is not defined.*did you mean .length.'
refused "a name used too early" a.lam 'let a = b; b = 1 in a' '1:9: error: .b. is used before it is defined.*letrec'
refused "Haskell's arrow" a.lam '\\x -> x' '1:4: error: unexpected .->.'
refused "a definition with parameters" a.lam 'let f x = x in f' '1:7: error: expected .=. after .f.'
refused "a negative literal" a.lam '1 + -2' '1:5: error: .*\(0 - 1\)'
refused "a typographic quote" a.lam '\\x\xe2\x80\x99. x' '1:3: error: .*typographic quote'
refused "a byte that is no UTF-8" a.lam '\\caf\xe9. 1' '1:5: error: the byte 0xE9'
refused "a zero byte" a.lam '\\x. x\0 x' '1:6: error: unexpected invisible character U\+0000'
refused "a letter among bits" a.blc '00\n1x' '2:2: error: expected 0 or 1'
refused "an index with no binder" a.blc '00110' '1:3: error: variable 2 is not bound'
refused "part of a byte of input" a.blc '0010 0110' "1:6: error: .* 4 of a byte's 8 bits"
refused "a packed term that is cut short" a.blc8 '\x55' '1:9: error: the file ends'

run() { "$CEM" run --target linux "$@"; }

printf '%s\n' '(\x. x) (\y z. y)' >figure7.lam
"$CEM" build figure7.lam --scheme paper -S -o figure7.asm
check_equal "-S follows Figure 7" "PUSH TAKE ENTER TAKE POP ENTER " \
    "$(sed -n '/^THUNK main/,/^code_end/s/^ \+\([A-Z]\+\).*/\1/p' figure7.asm | tr '\n' ' ')"

printf '%s\n' '\f x. let nest = \n. n (\v. (v == 0) x (f (nest (v - 1)) v)) in nest 300000' >deep.lam
printf '%s\n' '\input. let ones = \n. n (\v c. c (\x y. y) (ones (v + 1))) in ones 0' >endless.lam
printf '%s\n' '\f. let endless = \n. n (\v. f (endless (v + 1))) in endless 0' >tower.lam
printf '%s\n' '(\x. x x) (\x. x x)' >omega.lam
for scheme in -O2 "--scheme paper"; do
    read -ra options <<<"$scheme"
    check_equal "$scheme: a deep normal form" " 299999) 300000" "$(run deep.lam "${options[@]}" | tail -c 16)"
    check_equal "$scheme: an endless list streams in constant space" 2000000 \
        "$(run endless.lam --io bits --memory 16M "${options[@]}" </dev/null | head -c 2000000 | wc -c)"
    check_equal "$scheme: so does an endless normal form" 6000000 \
        "$(run tower.lam --memory 16M "${options[@]}" | head -c 6000000 | wc -c)"
    check_run "$scheme: Ω is no black hole" 124 "" "" "$CEM" run omega.lam --target linux --timeout 0.3 "${options[@]}"
    for failure in "black-hole:black hole|loop" "division-by-zero:division by zero" \
        "adding-a-function:arithmetic on a function"; do
        check_run "$scheme: the message for ${failure%%:*}" 1 "" "${failure#*:}" \
            "$CEM" run "$cases/${failure%%:*}.lam" --target linux "${options[@]}"
    done
done
check_run "the message for a result that is no list" 1 01 "not a list of bits: after 2 of them" \
    "$CEM" run "$cases/list-that-is-no-list.lam" --target linux --io bits

for target in linux metal; do
    mkfifo "typed-$target"
    "$CEM" run "$ROOT/programs/examples/rot13.lam" --io bytes --target $target --timeout 60 <"typed-$target" >answers &
    exec 3>"typed-$target"
    echo hello >&3
    check "$target: a line is answered before the next is typed" eventually grep -qs uryyb answers
    exec 3>&-
    check "$target: the input has an end" wait $!
    rm answers
done
