#!/usr/bin/env bash
# With --serial, a program counts only if the machine's copy is up to date. And the protocol stays what it was.
# shellcheck source=tests/cases.sh
source "$(dirname "$0")/../cases.sh"

mkdir built built/modules
new_case built/term '6 * 7' stdout '42\n'
new_case built/zero '1 / 0' exit 1
printf '{-# LANGUAGE CPP #-}\nimport Part\n#include "n.h"\nmain = readFile "data" >>= print . (+ part N) . read\n' >built/Sum.hs
echo 'module Part where part = (+ 1)' >built/modules/Part.hs
echo '#define N 2' >built/n.h
echo 3 >built/data
echo '-i modules --file data' >built/Sum.flags
echo 6 >built/Sum.stdout
echo shared >shared
"$CEM" test built --file shared -o built.elf
boot_on_pty built.elf

# after EDIT ARGUMENT...: tests a copy of the cases that the shell command has changed.
after() {
    rm -rf copy && cp -r built copy && (cd copy && eval "$1")
    capture "$CEM" test --serial "$device" "${@:2}"
}

after 'sed -i "s/$/\r/" Sum.hs term.lam' copy
check_equal "the folder and the line ends do not make an image stale" "0 ooo " "$status $(verdicts) $err"
cp -r built elsewhere
"$CEM" test "$PWD/elsewhere" --file shared -o elsewhere.elf
check "nor does the folder change it" cmp built.elf elsewhere.elf

# Each edit leaves the answers right, so only the check for staleness can fail the case.
after 'echo "-- more" >>term.lam; echo "-- more" >>modules/Part.hs; echo 4 >data; echo "#define N 02" >n.h' copy
check_equal "a stale program fails alone" "1 nno" "$status $(verdicts)"
check_match "for a module, an included file and a given file" \
    'stale: the module Part has changed; the source of copy/Sum.hs has changed; the file data has changed' "$out"
check_match "or for its own text" 'stale: the source of copy/term.lam has changed' "$out"
after 'echo "no Haskell (" >Sum.hs; echo --closures flat >term.flags; echo 1 >new.lam; echo 2 >new.exit' copy
check_match "a source that is now refused" '^1 .*stale: the program does not compile: copy/Sum.hs:' "$status $out"
check_match "other flags" 'stale: it was built with -O2, not -O2 --closures flat' "$out"
check_match "a new case, even one that expects the monitor's refusal" 'stale: it has no program .new.' "$out"
after 'echo old >term.stdout; echo 42 >term.lam' copy/term.lam --update
check_equal "--update takes nothing from a stale image" "1 old" "$status $(cat copy/term.stdout)"
capture "$CEM" bench built/term.lam --serial "$device" -O0
check_match "a benchmark is held to its options" '^1 .*stale: it was built with -O2, not -O0' "$status $out$err"
echo changed >shared
after : copy/term.lam --checked
check_match "the runtime, and a file that only the image was given" 'without --checked; it was built with the file shared' "$out"

# With the command's name spoilt, the monitor is like one from before it had that command.
perl -0777 -pe 's/origin\0/absent\0/g' built.elf >older.elf
boot_on_pty older.elf
after 'echo 1 >new.lam; echo 2 >new.exit' copy
check_equal "an image that cannot tell still works, for the cases that it has" onoo "$(verdicts)"
check_match "with one warning" $'^cem: warning: this image cannot tell[^\n]*$' "$err"

printf '%s\n' '\input. input' >copy.lam
"$CEM" build built/zero.lam copy.lam --io bytes -o sample.elf
boot_on_pty sample.elf
capture "$CEM" bench copy.lam --io bytes --serial "$device"
check_equal "an image from cem build can tell too" "0 " "$status $err"

# The sample's lines are what a client sent (>) and what came back (<).
replay() {
    local lines line frame
    mapfile -t lines <"$ROOT/tests/fixtures/protocol-1.txt"
    exec 3<>"$device" && stty -F "$device" raw -echo
    for line in "${lines[@]}"; do
        frame=${line:2}
        if [[ $line == '>'* ]]; then echo "$frame" >&3; else read -r -t 20 frame <&3 || return; fi
        echo "${line:0:2}$frame"
    done
}
check_equal "a conversation in version 1 of the protocol" "" "$(replay | diff "$ROOT/tests/fixtures/protocol-1.txt" -)"
