#!/usr/bin/env bash
# A path is only data, for every command and in every language that the command writes.
# shellcheck source=tests/lib.sh
source "$(dirname "$0")/../lib.sh"
name=$'-a b,c\'d"e`f`$(g);%s\\x41:=#<&>\n\té'
export TMPDIR=$SCRATCH/$name.temporary
mkdir -- "$TMPDIR" "$name" "$name.modules"
echo '6 * 7' >"./$name.LAM"
echo 'module Word where word = "given"' >"./$name.modules/Word.hs"
cat >"./$name/$name.HS" <<'END'
import System.Environment
import Word
main = do
  [path] <- getArgs
  readFile path >>= putStr
  writeFile (path ++ ".out") word
END
echo contents >"./$name.txt"
reader=("./$name/$name.HS" -i "$name.modules" --file "$name.txt")

check_run "check" 0 '' '^$' "$CEM" check "$name.LAM" -- "$name.LAM"
check_run "run, with the program after --" 0 42 '^$' "$CEM" run --heap-profile "$name.svg" -- "$name.LAM"
check "the heap profile is XML" xmllint --noout "./$name.svg"
for target in metal iso linux; do
    check_run "$target: run with -i, --file and --save" 0 contents '^$' \
        "$CEM" run "${reader[@]}" --target $target --save "$name.$target" -- "$name.txt"
    check_equal "$target: the file is saved" given "$(cat "./$name.$target/$name.txt.out")"
done

check "build -S" "$CEM" build "$name.LAM" -S -o "$name.asm"
"$CEM" build "$name.LAM" --target linux -o "$name.exe"
check_run "build" 0 42 '^$' "./$name.exe"
"$CEM" build "$name.LAM" --target iso -o "$name.disc" && mv -- "$name.disc" disc.iso
capture "${QEMU[@]}" -serial stdio -cdrom disc.iso
check_match "GRUB passes the program's name on" $'42\ncem: exit 0' "$out"

returned=$'Icon\r\xe9'
cp "./$name/$name.HS" "$returned.hs"
echo icon >"$returned"
"$CEM" build "$returned.hs" -i "$name.modules" --file "$returned" --target iso -o disc.iso -- "$returned"
capture "${QEMU[@]}" -serial stdio -cdrom disc.iso
check_match "also with a carriage return and a byte that is no UTF-8" $'icon\ncem: exit 0' "$out"

mkdir -- "$name.cases"
for stem in "$name" '#3' z; do
    echo "${#stem}" | tee "./$name.cases/$stem.LAM" >"./$name.cases/$stem.STDOUT"
done
capture "$CEM" test "$name.cases" -j 1 --junit "$name.xml"
check_match "test gives a line of TAP for each case" $'^0 TAP version 13\n1..3(\nok [^\n]*){3}\n# 3 passed' "$status $out"
check_equal "JUnit has the name" "$name.LAM" "$(xmllint --xpath 'string(//testcase[2]/@name)' - <"./$name.xml")"

bench=("$CEM" bench "$name.LAM" --count)
check "bench" "${bench[@]}" --json "$name.json"
check_equal "JSON has the name" "$name" "$(jq -r '.results[0].name' <"./$name.json")"
capture "${bench[@]}" --baseline "$name.json"
check_match "the baseline is found by it" '^0 .*0% on the baseline' "$status $out"

check "trace" "$CEM" trace --svg "$name.svg" --html "$name.html" -- "$name.LAM"
check "its picture is XML" xmllint --noout "./$name.svg"
check_equal "its page has the name as text" 0 "$(grep -c '<&>' "./$name.html")"
check_equal "no temporary file is left" "" "$(ls -A "$TMPDIR")$(find . -name '.cem-*')"
