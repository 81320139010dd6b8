#!/usr/bin/env bash
# Files go into a guest with --file and come back with --save.
# shellcheck source=tests/lib.sh
source "$(dirname "$0")/../lib.sh"
probe=$ROOT/tests/fixtures/probe.hs
awkward="data/it's a, \"b\" \\x41.txt"
mkdir -p data/deep outside
echo one >data/deep/one
echo two >"$awkward"
: >data/empty
echo secret >not-given

for target in metal linux; do
    run=("$CEM" run "$probe" --target "$target" --file data)
    rm -rf saved
    check_run "$target: files and arguments survive a full heap" 0 $'200000\n"one\\n"\n"two\\n"\n""' '^$' \
        "${run[@]}" --memory 24M --save saved -- read 400000 ./data/deep/one "$awkward" data/empty
    check_equal "$target: what is only read is not saved" "" "$(ls saved)"
    check_run "$target: a file that was not given mentions --file" 1 1 '--file' \
        "${run[@]}" --save saved -- read 1 not-given

    ln -s ../outside saved/link
    ln -s ../not-given saved/alias
    check_run "$target: a link in the way is reported" 1 '' 'cannot save link/x' \
        "${run[@]}" --save saved -- write link/x alias data/deep/one new/file ../escape "$SCRATCH/absolute"
    check_equal "$target: written files come back" $'one\nwrote data/deep/one\nwrote new/file' \
        "$(cat saved/data/deep/one saved/new/file)"
    check_equal "$target: names that lead out are kept inside" $'wrote ../escape\nwrote '"$SCRATCH/absolute" \
        "$(cat saved/__/escape "saved$SCRATCH/absolute")"
    check_equal "$target: nothing outside is touched" $'one\nsecret' \
        "$(cat data/deep/one not-given escape absolute outside/* 2>/dev/null)"
done

check_run "on Linux, the real files are there" 0 $'1\n"secret\\n"' '^$' \
    "$CEM" run "$probe" --target linux -- read 1 not-given
check_run "a file that is missing is named" 1 '' 'cannot read absent' "$CEM" run "$ROOT/tests/fixtures/answer.lam" --file absent

"$CEM" build "$probe" --file data/deep -o probe.elf
check_run "an image holds its files, and takes modules too" 0 $'1\n"one\\n"\n"secret\\n"\ncem: exit 0' '' \
    "${QEMU[@]}" -serial stdio -kernel probe.elf -initrd not-given -append '-- read 1 data/deep/one not-given'

mkdir many
for i in {1..1100}; do echo "$i" >"many/$i"; done
check_run "more files than modules" 0 $'1\n"1100\\n"' '^$' "$CEM" run "$probe" --file many -- read 1 many/1100
