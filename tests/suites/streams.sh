#!/usr/bin/env bash
# `cem run` is a well-behaved Unix command on every target.
# shellcheck source=tests/lib.sh
source "$(dirname "$0")/../lib.sh"
probe=$ROOT/tests/fixtures/probe.hs
export TMPDIR=$SCRATCH/temporary
mkdir "$TMPDIR"

# Prints the processes that still work in one of our temporary folders.
leftovers() { find /proc/[0-9]*/{cwd,exe} -maxdepth 0 -lname "$TMPDIR/*" 2>/dev/null | cut -d/ -f3; }

# Starts a program that never ends, in a process group of its own, and waits until it runs.
start_spinning() {
    rm -f spin.out
    set -m
    "${run[@]}" -- spin >spin.out 2>spin.err </dev/null &
    set +m
    eventually grep -qs spinning spin.out
}

{
    all_bytes 70000
    printf '\n@:exit:0 0\n@00000000:err:forged\ncem: exit 7\n'
} >bytes

for target in metal linux; do
    run=("$CEM" run "$probe" --target "$target")
    for status in 1 128 255; do check_run "$target: status $status" $status leaving '^$' "${run[@]}" -- exit $status; done
    check_run "$target: stdout and stderr are separate" 0 out '^err$' "${run[@]}" -- both
    check_run "$target: output arrives before an error" 1 before 'on purpose' "${run[@]}" -- error
    check_run "$target: arguments are kept whole" 0 $'<a b>\n<>\n<"\'>\n<\\x41,\\>\n<-->\n<é\n>' '^$' \
        "${run[@]}" -- arguments 'a b' '' "\"'" "\\x41,\\" -- $'é\n'
    check_run "$target: a timeout names the function" 124 spinning 'timeout.*Main.walkForever' \
        "${run[@]}" --timeout 0.5 -- spin
    check_run "$target: the profile names the function" 124 spinning 'samples. +[0-9.]+%  Main.walkForever' \
        "${run[@]}" --timeout 0.5 --profile -- spin
    check_run "$target: the heap is exhausted" 251 '' '--memory' "${run[@]}" --memory 16M -- hoard

    capture "${run[@]}" --stats -- copy <bytes
    check "$target: every byte passes, and none can forge a frame" cmp bytes .out
    check "$target: statistics are JSON" jq -e '.allocated_bytes > 0 and .gc_seconds >= 0' .err

    coproc asking { timeout 100 "${run[@]}" -- ask; }
    exec {from}<&"${asking[0]}"
    read -r -t 60 -N 6 prompt <&"$from"
    echo Ada >&"${asking[1]}"
    check_equal "$target: a prompt comes before its answer is read" "name? hello Ada" "$prompt$(cat <&"$from")"
    wait

    check_equal "$target: a closed pipe ends the run" y "$(timeout 100 "${run[@]}" -- yes | head -n 1)"
    capture bash -c '"$@" >/dev/full' - "${run[@]}" -- both
    check_match "$target: a full disk is reported" '^1 .*No space' "$status $err"

    start_spinning
    kill -INT -- -$!
    wait $!
    check_equal "$target: Ctrl-C ends the run" 130 $?

    start_spinning
    kill -KILL "$(leftovers | head -n 1)"
    wait $!
    check_match "$target: a killed machine is reported" '^125 .*killed' "$? $(cat spin.err)"
    check_equal "$target: no process and no file is left" "" "$(leftovers)$(ls "$TMPDIR")"
done

run=("$CEM" run "$probe")
check_run "a reset is no success" 125 '' 'reset' "${run[@]}" -- reset
check_run "a CPU fault shows the registers" 125 before 'page fault.*address 0x8.*rip .*r15 ' "${run[@]}" -- poke 8
check_run "Linux has no hardware to offer" 1 before 'needs the kernel' "${run[@]}" --target linux -- poke 8

capture "${run[@]}" --heap-profile heap.svg -- hold 1000000
check "a heap profile is a picture" xmllint --noout heap.svg
check_match "a heap profile names what is live" '<title>\(?:\)?</title>' "$(cat heap.svg)"

capture "$CEM" run "$ROOT/programs/examples/hardware.hs"
check_match "the example finds the host bridge and the date" "00:00.0  8086:1237  bridge.*$(date -u +%Y)-" "$out"
