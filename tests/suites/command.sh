#!/usr/bin/env bash
# The command line, the files that the command writes, and its installation.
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
refuses 'same name' build answer.lam answer.lam -o twice.elf
refuses 'there is no pass' run answer.lam --dump nothing
check_run "too little memory" 251 '' 'at least --memory' "$CEM" run answer.lam --memory 2M
capture "$CEM" test --help
check_match "each command has its help" '^0 .*--junit FILE' "$status $out"

awkward="-a b,c'd\"e\$(f).LAM"
cp answer.lam "./$awkward"
check_run "a path is only data" 0 42 '^$' "$CEM" run --memory=8M "$awkward" --file "$awkward"

echo '(' >broken.lam
echo precious >out
check_run "a mistake is placed" 1 '' '^broken.lam:[12]:[0-9]+: error' "$CEM" build broken.lam -o out
check_equal "a failed build leaves OUT as it was" precious "$(cat out)"
check_run "a full disk is reported" 1 '' 'No space' "$CEM" build answer.lam -o /dev/full
check_run "every file is checked" 1 '' 'broken.lam:.*broken.lam:' "$CEM" check broken.lam answer.lam broken.lam

mkdir elsewhere
cp "$ROOT/tests/fixtures/probe.hs" .
cp probe.hs elsewhere
"$CEM" build probe.hs -o first.elf &
(cd elsewhere && "$CEM" build probe.hs -o ../second.elf)
wait
check "the same source gives the same image, also when built at the same time" cmp first.elf second.elf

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
check_equal "no temporary file is left" "" "$(ls -A "$TMPDIR")$(find . -name '.cem-*')"

unset TMPDIR MAKEFLAGS
check "make install" make -s -C "$ROOT" install DESTDIR="$SCRATCH/staged" PREFIX='/opt/with space'
mv 'staged/opt/with space' 'moved away'
echo 'main = print (2 ^ 70)' >power.hs
check_run "an installed cem runs Haskell" 0 1180591620717411303424 '^$' 'moved away/bin/cem' run power.hs
check_equal "it needs nothing of the checkout" "" "$(find 'moved away' -type l)"
# shellcheck disable=SC2016
check_run "completion knows an option's choices" 0 'linux' '^$' bash -c \
    'source "$1"; COMP_WORDS=("$2" run --target l) COMP_CWORD=3; _cem; echo "${COMPREPLY[@]}"' - \
    'moved away/share/bash-completion/completions/cem' "$CEM"
make -s -C "$ROOT" uninstall PREFIX="$SCRATCH/moved away"
check_equal "make uninstall" "" "$(find 'moved away' -type f)"
