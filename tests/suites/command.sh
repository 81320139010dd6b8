#!/usr/bin/env bash
# The command line, the files that the command writes, and the tools that it needs.
# shellcheck source=tests/lib.sh
source "$(dirname "$0")/../lib.sh"
cp "$ROOT/tests/fixtures/answer.lam" .
export TMPDIR="$SCRATCH/temporary, with 'quotes'"
mkdir "$TMPDIR"

refuses() { check_run "refuses: cem ${*:2}" 2 '' "$1" "$CEM" "${@:2}"; }
refuses 'did you mean .run' rnu answer.lam
refuses 'cem run answer.lam' answer.lam
refuses 'did you mean .--memory' run answer.lam --memroy 8M
refuses 'such as 32M' run answer.lam --memory 32
refuses 'metal\|iso\|linux' run answer.lam --target arm
refuses 'needs a value' run answer.lam --timeout
refuses 'not an option of this command' check answer.lam --junit x
refuses 'must end in' run answer.txt
refuses 'needs -o' build answer.lam
refuses 'overwrite the source' build answer.lam -o ./answer.lam
echo 'module Other where' >Other.hs
refuses 'overwrite the source' build answer.lam -o Other.hs
touch data
refuses 'overwrite the source' run answer.lam --file data --heap-profile data
refuses '9600, 19200' bench answer.lam --serial /dev/null --baud 7
refuses 'same name' build answer.lam answer.lam -o twice.elf
refuses 'there is no pass' run answer.lam --dump nothing
check_run "too little memory" 251 '' 'at least --memory' "$CEM" run answer.lam --memory 2M
capture "$CEM" test --help
check_match "each command has its help" '^0 .*--junit FILE' "$status $out"

echo '(' >broken.lam
echo precious >out
check_run "a mistake is placed" 1 '' '^broken.lam:[12]:[0-9]+: error' "$CEM" build broken.lam -o out
check_equal "a failed build leaves OUT as it was" precious "$(cat out)"
check_run "a full disk is reported" 1 '' 'No space' "$CEM" build answer.lam -o /dev/full
capture bash -c '"$@" >/dev/full' - "$CEM" --help
check_match "so is a full stdout" '^1 cem: cannot write' "$status $err"
# The first limit stops cem's own writing, and the second ld's.
for kilobytes in 1 50; do
    check_run "a limit of $kilobytes KB on files is reported" 1 '' '^cem: .*(too large|size limit)' \
        bash -c "ulimit -f $kilobytes"' && exec "$@"' - "$CEM" build answer.lam -o out
done
check_run "also when only OUT is written" 1 '' 'cannot write out: File too large' \
    bash -c 'ulimit -f 1 && exec "$@"' - "$CEM" build answer.lam -S -o out
check_equal "and OUT is as it was" precious "$(cat out)"

# This ld never ends, so each signal arrives in the middle of the build.
mkdir slow
printf '#!/bin/sh\ntouch "%s/linking"; exec sleep 100\n' "$PWD" >slow/ld
chmod +x slow/ld
for signal in INT TERM HUP; do
    rm -f linking
    set -m
    PATH=$PWD/slow:$PATH "$CEM" build answer.lam -o out &
    set +m
    eventually test -e linking
    kill -$signal $!
    wait $! 2>/dev/null
    check_equal "SIG$signal ends a build and leaves nothing" "$signal precious" "$(kill -l $?) $(cat out)$(ls -A "$TMPDIR")"
done

# shellcheck disable=SC2016
check "a draft that another command left is no obstacle" \
    bash -c 'touch .cem-$$-0.draft && exec "$@"' - "$CEM" build answer.lam -S -o answer.asm
check "and is not touched" rm .cem-*-0.draft
check_run "every file is checked" 1 '' 'broken.lam:.*broken.lam:' "$CEM" check broken.lam answer.lam broken.lam

mkdir elsewhere
cp "$ROOT/tests/fixtures/probe.hs" .
cp probe.hs elsewhere
builds=()
for job in "probe.hs first.elf" "$PWD/elsewhere/probe.hs second.elf" "probe.hs third.elf"; do
    "$CEM" build "${job% *}" -o "${job##* }" &
    builds+=($!)
done
statuses=
for build in "${builds[@]}"; do
    wait "$build"
    statuses+=$?
done
check_equal "builds can run at the same time" 000 "$statuses"
check "the same source gives the same image" cmp first.elf third.elf
check "also from another folder" cmp first.elf second.elf

mkdir tools
lacks() {
    check_run "a missing $1 is named with its package" "$2" '' "$1 is not installed.*package $3" \
        env PATH="$PWD/tools" "$CEM" run answer.lam "${@:4}"
    ln -s "$(command -v "$1")" tools
}
lacks nasm 1 nasm
lacks ld 1 binutils
lacks qemu-system-x86_64 125 qemu-system-x86
lacks grub-mkimage 1 grub-common --target iso
lacks mformat 1 mtools --target iso
ln -s "$(command -v mmd)" "$(command -v mcopy)" tools
lacks xorriso 1 xorriso --target iso
check_run "a missing dot is named with its package" 1 '' 'dot is not installed.*package graphviz' \
    env PATH="$PWD/tools" "$CEM" trace answer.lam --svg picture.svg
check_equal "no temporary file is left" "" "$(ls -A "$TMPDIR")$(find . -name '.cem-*')"
