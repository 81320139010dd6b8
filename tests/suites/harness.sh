#!/usr/bin/env bash
# `cem test`, in QEMU and through a serial device.
# shellcheck source=tests/cases.sh
source "$(dirname "$0")/../cases.sh"
spin='let count = \n. (n == 0) 0 (count (n + 2)) in count 1'

new_case good/answer '6 * 7' stdout '42\n'
new_case good/deep/answer '6 * 8' stdout '48\n'
new_case good/echo '\input. input' flags '--io bytes' stdin "$(seq 1500)" stdout "$(seq 1500)"
new_case good/refused $'\\x.\n y' line '1 2'
new_case good/zero '1 / 0' stdout '' exit 1
new_case good/module '1'
new_case bad/1-hang "$spin" stdout '' flags '--timeout 0.3'
new_case bad/2-syntax '(' stdout ''
new_case bad/3-flags '1' stdout '1\n' flags --nonsense
new_case 'bad/4-wrong # SKIP <&>' '\input. input' flags '--io bytes' stdin '<a>&\x01\xff\nnot ok\n' stdout 'b\n'
new_case bad/5-accepted '1' line 1
cp "$ROOT/tests/fixtures/probe.hs" bad/6-reset.hs
echo reset >bad/6-reset.args
: >bad/6-reset.stdout

for target in metal linux; do
    capture "$CEM" test bad good -j 1 --target $target --junit results.xml
    check_equal "$target: each failure fails alone" "1 nnnnnnooooo" "$status $(verdicts)"
done
check_match "a failure comes with a diff" '# -b.# \+<a>&\\x01\\xff' "$out"
check_match "prove reads the TAP" 'Failed 6/11' "$(prove -e cat ./.out 2>&1)"
check_equal "the JUnit file is XML" "11 6" "$(xmllint --xpath 'concat(count(//testcase), " ", count(//failure))' results.xml)"
capture "$CEM" test bad good --filter 'd/a*r' -j 3
check_equal "a filter" "0 o" "$status $(verdicts)"
check_run "no case is a failure" 1 $'TAP version 13\n1..0\n# 0 passed, 0 failed' 'found no case' "$CEM" test good --filter nothing

"$CEM" test good -o good.elf
boot_on_pty good.elf
capture "$CEM" test good --serial "$device"
check_equal "cases run on a machine that is already booted" "0 ooooo" "$status $(verdicts)"
capture "$CEM" bench good/echo.lam --serial "$device"
check_match "so do benchmarks" '^0 .*echo +emulated' "$status $out"
sed -n '/^#!\/bin\/bash/,/^done/p' "$ROOT/docs/serial-protocol.md" >ask
check_run "the manual's script runs a program" 0 42 '^$' bash ask "$device" 'run answer'
check_run "and passes on its status" 1 '' 'zero' bash ask "$device" 'run zero'
capture bash ask "$device" poweroff
wait $!
check_equal "and turns the machine off" 0 $?

mkdir long
for name in a b c d; do
    echo 'main = interact id' >long/$name.hs
    seq 300 | tee long/$name.stdin >long/$name.stdout
done
"$CEM" test long -o long.elf
"$(dirname "$CEM")/tools/noisy-line" 1 3000 "${QEMU[@]:2}" -kernel long.elf -serial stdio >noisy 2>damage &
eventually test -s noisy
printf 'noise\0\377@:\nrun a\n@1234' >"$(cat noisy)"
capture "$CEM" test long --serial "$(cat noisy)"
check_equal "line noise changes no verdict" "0 oooo spoilt" "$status $(verdicts) $(grep -m 1 spoilt damage)"
