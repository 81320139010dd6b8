#!/usr/bin/env bash
# What `make install` and `make deb` give, and that the manuals and the completion know the real options.
# shellcheck source=tests/lib.sh
source "$(dirname "$0")/../lib.sh"

check "make install" project_make install DESTDIR="$SCRATCH/staged" PREFIX="/opt/it's a place"
mv "staged/opt/it's a place" 'moved away'
ln -s 'moved away/bin/cem' linked
echo 'main = print (2 ^ 70, head [read "1" :: Int])' >power.hs
check_run "an installed cem runs Haskell, also through a link" 0 '(1180591620717411303424,1)' '^$' ./linked run power.hs
check_equal "it needs nothing of the checkout" "" "$(find 'moved away' -type l)"
./linked build power.hs -o installed.elf
"$CEM" build power.hs -o built.elf
check "it makes the same image as the checkout's" cmp installed.elf built.elf

mapfile -t options < <(for command in run build check test bench; do "$CEM" "$command" --help; done |
    awk '/^  -/ { print $1 }' | sort -u)
manual=$(sed 's/\\-/-/g' 'moved away/share/man/man1/cem.1')
in_manual=() in_docs=()
for option in "${options[@]}" --machine; do
    grep -qE -- "^\.B $option( |$)" <<<"$manual" && in_manual+=("$option")
    grep -qE -- "[\`[]${option}[ \`]" "$ROOT/docs/commands.md" && in_docs+=("$option")
done
check_equal "the man page has every option" "${options[*]} --machine" "${in_manual[*]}"
check_equal "so has docs/commands.md" "${options[*]} --machine" "${in_docs[*]}"
check_match "the man page has the version and the commands" "\"$("$CEM" --version)\".*\.B cem bench FILE" "$manual"

# completes EXPECTED WORD...
completes() {
    COMP_WORDS=("$CEM" "${@:2}") COMP_CWORD=$(($# - 1))
    _cem
    check_equal "completion: cem ${*:2}" "$1" "${COMPREPLY[*]}"
}
# shellcheck source=cem/packaging/completion.bash
source 'moved away/share/bash-completion/completions/cem'
completes 'build bench' b
completes '--junit' test --j
completes 'linux' run --target l
completes 'value bits bytes' run --io =
completes 'ghc' bench --against ''
completes 'sestoft1 sestoft2 sestoft3' trace --machine = ses
completes 'simplify' check --dump simp
completes '' run --stats ''

# shellcheck disable=SC2088
HOME=$SCRATCH project_make uninstall PREFIX='~/moved away'
check_equal "make uninstall" "" "$(find 'moved away' -type f)"

if command -v dpkg-deb >/dev/null; then
    check "make deb" project_make deb
    package=$ROOT/build/cem_$("$CEM" --version | cut -d ' ' -f 2)_amd64.deb
    check_match "the package depends on the tools" 'libc6 \(>= 2.*libutf8proc[0-9].*nasm.*qemu-system-x86' \
        "$(dpkg-deb --field "$package" Depends)"
    dpkg-deb --extract "$package" unpacked
    check_run "its cem runs" 0 42 '^$' unpacked/usr/bin/cem run "$ROOT/tests/fixtures/answer.lam"
fi
