#!/usr/bin/env bash
# `cem bench`: its figures, the answers that it checks, and its baselines. No check depends on how long a run takes.
# shellcheck source=tests/lib.sh
source "$(dirname "$0")/../lib.sh"

# sum FILE N: a program that adds the numbers up to N.
sum() {
    mkdir -p "$(dirname "$1")"
    printf '%s %d\n' 'let sum = \k. (k == 0) 0 (k + sum (k - 1)) in sum' "$2" >"$1"
}

# bench NAME PATTERN ARGUMENT...: the pattern is for the status, stdout and stderr, with a space between each two.
bench() {
    capture "$CEM" bench "${@:3}"
    check_match "$1" "$2" "$status $out $err"
}

# On Linux, with a threshold that no noise reaches.
quick=(--target linux --warmups 0 --repeats 1 --threshold 1e9)
names() { jq -r '[.results[].name] | join(" ")' "$1"; }

# Figures

sum sum.lam 20000
sum v1/Main.lam 1000
sum v2/Main.lam 30000
mkdir echo
printf '%s\n' '\input. input' >echo/echo.lam
echo '--io bytes' >echo/echo.flags
seq 300 | tee echo/echo.stdin >echo/echo.stdout

capture "$CEM" bench sum.lam --repeats 3 --json time.json
check "a benchmark reports times" jq -e '.results[0] | .name == "sum" and .runs == 3 and
    .minimum_seconds > 0 and .minimum_seconds <= .median_seconds and (.machine | IN("emulated", "KVM"))' time.json
check "and the samples behind them" jq -e '.results[0] | (.samples | length) == 3 and
    (.samples | sort[:2]) == [.minimum_seconds, .median_seconds]' time.json
capture "$CEM" bench sum.lam echo --count --json first.json
check "a count is of instructions" jq -e '.results[0].instructions | . > 20000 and . < 20000000' first.json
capture "$CEM" bench sum.lam echo --count --json second.json --baseline first.json --threshold 0
check_equal "counts are the same from run to run" "0 $(cat first.json)" "$status $(cat second.json)"
check "a result says whether its output was checked" jq -e '[.results[].output_checked] == [false, true]' first.json

capture "$CEM" bench sum.lam "${quick[@]}" --closures flat -O0 --memory 64M --json - -- 'a b' c
check "--json - writes only JSON on stdout" jq -es 'length == 1' .out
check_match "and the table on stderr" '^0 program .*sum +Linux' "$status $err"
check_equal "a result records its settings and cem's version" \
    "[[\"a b\",\"c\"],[\"-O0\",\"--target=linux\",\"--closures=flat\"],67108864,\"$("$CEM" --version)\"]" \
    "$(jq -c '.results[0] | [.arguments, .options, .memory, "cem " + .cem_version]' .out)"

# Answers

mkdir answers
echo '6 * 7' | tee answers/{right,wrong,status}.lam >answers/elsewhere.lam
echo 42 | tee answers/right.stdout >answers/status.stdout
echo 43 >answers/wrong.stdout
echo 3 >answers/status.exit
echo '1 / 0' >answers/zero.lam
echo 1 >answers/zero.exit

wrong='^1 .*right .*wrong.lam failed: stdout differs.*-43.\+42'
bench "a wrong output fails in a guest" "$wrong" answers/{wrong,right}.lam --repeats 1
bench "under --count" '^1 .*stdout differs' answers/wrong.lam --count
bench "and on Linux" "$wrong" answers/{wrong,right}.lam "${quick[@]}" --json answers.json
check_equal "it gets no row" answers/right "$(names answers.json)"
bench "a wrong status fails" '^1 .*status 0, expected 3' answers/status.lam "${quick[@]}"
rm answers/status.stdout
bench "also where the status is all that is judged" '^1 .*status 0, expected 3' answers/status.lam "${quick[@]}"
bench "a benchmark that fails does not stop the others" '^1 .*sum +Linux.*zero.lam failed: status 1' \
    answers/zero.lam sum.lam "${quick[@]}"
bench "a folder stands for the programs with a .stdout" '^1 .*found no program' answers --filter zero

echo one two >answers/wrong.args
bench "other arguments are not held to the answer" '^0 .*output of answers/wrong.lam was not checked' \
    answers/wrong.lam "${quick[@]}" -- one three
bench "the case's own arguments are" '^1 .*stdout differs' answers/wrong.lam "${quick[@]}" -- one two
echo '--target linux' >answers/elsewhere.flags
bench "a time on Linux is never given as a count" '^1 .*--count needs QEMU' answers/elsewhere.lam --count

printf '%s\n' 'import System.IO' 'main = hPutStr stderr "{note" >> print 1' >note.hs
echo 1 >note.stdout
printf '{note' >note.stderr
bench "the statistics are no part of a program's stderr" '^0 .*note +Linux' note.hs "${quick[@]}"

"$CEM" test answers/{right,wrong}.lam echo -o answers.elf
"${QEMU[@]}" -kernel answers.elf -serial pty >announced 2>&1 &
eventually grep -qs /dev/pts announced
device=$(grep -o '/dev/pts/[0-9]*' announced)
bench "answers are checked on a machine that is already booted" \
    '^1 .*right +emulated.*echo +emulated.*wrong.lam failed: stdout differs' \
    answers/{wrong,right}.lam echo --serial "$device"
bench "code that was built with other options is not timed" '^1 .*stale' answers/right.lam -O0 --serial "$device"
kill $!

# Names

capture "$CEM" bench v1/Main.lam v2/Main.lam --count --json both.json
check_equal "a name is the program's path" "v1/Main v2/Main" "$(names both.json)"
bench "so a program meets its own row, however it is spelt" \
    '^0 .*v2/Main .* \+0.0% on the baseline.only in the baseline: v1/Main' \
    "$PWD/v1/../v2/Main.lam" --count --baseline both.json
sum twins/sum.lam 1
echo 'main = print 1' >twins/sum.hs
(cd v1 && "$CEM" bench ../twins/sum.lam ./Main.lam "${quick[@]}" --json ../twins.json >/dev/null)
check_equal "only its extension tells a program from its twin" "../twins/sum.lam Main" "$(names twins.json)"

# Baselines

sum sum.lam 40000
bench "a regression fails" '^1 .*REGRESSION' sum.lam --count --baseline first.json
sum sum.lam 20000
bench "to ask for a default changes no setting" '^0 .*% on the baseline' \
    sum.lam --count --baseline first.json -O2 --memory 1G --closures shared

capture "$CEM" bench sum.lam echo "${quick[@]}" --json linux.json
# A run this short may be charged no time at all.
jq '.results[].minimum_seconds = 1' linux.json >base.json
against=("${quick[@]}" --baseline base.json)
bench "rows that came and went are listed" '^0 .*new since the baseline: v1/Main.only in the baseline: echo/echo' \
    sum.lam v1/Main.lam "${against[@]}"
bench "no matching row fails" '^1 .*no row of base.json matches' v1/Main.lam "${against[@]}"
bench "other arguments fail" '^1 .*NOT COMPARABLE: arguments \["5"\] here, \[\] in the' sum.lam "${against[@]}" -- 5
bench "other memory fails" '^1 .*NOT COMPARABLE: memory 67108864 here' sum.lam "${against[@]}" --memory 64M
bench "other options fail" '^1 .*NOT COMPARABLE: options \["-O0".* here, \["-O2"' sum.lam "${against[@]}" -O0
bench "a time is not compared with a count" '^1 .*baseline was counted' sum.lam "${quick[@]}" --baseline first.json
seq 300 | tac | tee echo/echo.stdin >echo/echo.stdout
bench "other input fails" '^1 .*NOT COMPARABLE: inputs' echo "${against[@]}"
echo 0 >sum.stdout
bench "a wrong output fails, however fast" '^1 .*stdout differs' sum.lam "${against[@]}"
rm sum.stdout

cp base.json kept.json
bench "a run that fails does not replace its own baseline" '^1 .*left as it was' \
    sum.lam "${against[@]}" --json ./base.json -O0
check "which is as it was" cmp base.json kept.json
capture "$CEM" bench sum.lam v1/Main.lam "${against[@]}" --json base.json
check_equal "one that passes renews its rows, and keeps the others" "0 sum v1/Main echo/echo true" \
    "$status $(names base.json) $(jq '.results[0].minimum_seconds != 1' base.json)"

# refuses NAME PATTERN CONTENTS: with nothing on stdout, so before any run.
refuses() {
    printf %s "$3" >broken.json
    check_run "$1" 1 '' "$2" "$CEM" bench sum.lam "${quick[@]}" --baseline broken.json
}
refuses "a baseline must be JSON" 'broken.json:[0-9]+: not JSON' "$(head -c 200 kept.json)"
refuses "and not another tool's" 'is not what' '{"results": [{"command": "sleep 1", "mean": 1.0}]}'
refuses "nor a later cem's" 'version 3, and this cem reads' '{"version": 3, "results": []}'
refuses "a row must have a name" 'result 1 has no proper .name' '{"version": 1, "results": [7]}'
refuses "and a figure" 'no proper .minimum_seconds' '{"version": 1, "results": [{"name": "sum"}]}'
refuses "and its settings" 'result 2 has no proper .options' "$(jq 'del(.results[1].options)' kept.json)"

# Baselines of version 1. The sample is cem 0.1.0's, of `sum.lam v1/Main.lam v2/Main.lam --count`. The two Mains are so
# far apart that to take one for the other passes this threshold, which leaves the compiler room to change.

cp "$ROOT/tests/fixtures/bench-version-1.json" old.json
old=(--count --threshold 200 --baseline old.json)
compared=' [^%]*% on the baseline'
check "a result has every field of version 1" jq -es '(.[0].results[0] | keys) - (.[1].results[0] | keys) == []' \
    old.json first.json
bench "version 1 serves, in any order" "^0 .*v2/Main$compared.v1/Main$compared.sum$compared .*rows of version 1" \
    v2/Main.lam v1/Main.lam sum.lam "${old[@]}"
bench "a later namesake meets its own row" "^0 .*v2/Main$compared" v2/Main.lam "${old[@]}" --json old.json
check_equal "renewing it keeps the other old rows" "v2/Main sum Main" "$(names old.json)"
sum v3/Main.lam 1
bench "a row that may be another's is not used" '^1 .*NOT COMPARABLE: the names of version 1' v3/Main.lam "${old[@]}"
sum v1/v2/Main.lam 1
bench "nor is one for another folder of that name" '^1 .*NOT COMPARABLE: the names of version 1' \
    v1/v2/Main.lam --count --baseline "$ROOT/tests/fixtures/bench-version-1.json"
