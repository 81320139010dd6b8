#!/usr/bin/env bash
# What `cem test` takes for a case, how it judges one, and what it says about it.
# shellcheck source=tests/cases.sh
source "$(dirname "$0")/../cases.sh"
try() { capture "$CEM" test --target linux "$@"; }

try "$ROOT/tests/fixtures/cases-1"
check_equal "case files of version 1 pass, with no warning" "0 oooo " "$status $(verdicts) $err"
check_match "TAP starts with its version" $'^TAP version 13\n1..4\n' "$out"
check "which prove knows" prove -e cat ./.out

new_case status/1-right '1 / 0' exit 1
new_case status/2-any-output '5' exit 0
new_case status/3-wrong '5' exit 1
new_case status/4-no-number '5' exit zero
new_case status/5-wrapped '5' exit 4294967296
new_case status/6-quiet '5' stdout '5\n' stderr '' flags --stats
new_case status/7-loud '1 / 0' stdout '' exit 1 stderr 'something else\n'
try status
check_equal "a case is judged by its status alone, or by its stderr too" "1 oonnnon" "$status $(verdicts)"
check_match "a status must be one" '4-no-number.exit must hold a status' "$out"
check_match "stderr gets a diff" 'stderr differs.*# -something else.# \+.*zero' "$out"
check_run "--list" 0 $'status/3-wrong.lam\nstatus/5-wrapped.lam' '^$' "$CEM" test status --list --filter -wr
new_case long 1 exit 125 args "$(seq -s '' 2000)"
capture "$CEM" test long.lam
check_match "a case that never ran has not failed as expected" '^1 .*too long' "$status $out"

new_case update/1-both '1 / 0' stdout old stderr old exit 1
new_case update/2-output '6 * 7' stdout old
new_case update/3-same '1' stdout '1\n'
new_case update/4-status '1' exit 0
new_case update/5-failed '1 / 0' stdout precious stderr precious
chmod 600 update/2-output.stdout
ln update/2-output.stdout opened-before
before=$(ls -A update)
try update --update
check_equal "--update takes what ended well" "1 oooon 42" "$status $(verdicts) $(cat update/2-output.stdout)"
check_equal "and says so" "1-both.stdout 1-both.stderr 2-output.stdout" "$(sed -n 's|^# updated update/||p' .out | xargs)"
check_equal "it spares the rest, and makes no file" "preciousprecious $before" "$(cat update/5-*.std*) $(ls -A update)"
check_equal "a file is replaced whole, and keeps its mode" "old 600" "$(cat opened-before) $(stat -c %a update/2-*.stdout)"
try update
check_equal "what it wrote passes" oooon "$(verdicts)"
check_run "--update must run the cases" 2 '' 'neither --list' "$CEM" test update --update --list

new_case stray/good 1 stdout '1\n' STDOUT 2 stdot 1 expected 1 args.txt 1 lam.stdin 1 Exit 1 md 1
new_case stray/module 1
new_case stray/unanswered 1 stderr ''
new_case stray/refused '(' line '1 2' stdin 1
touch stray/gone.stdout
unused() { sed -n 's|^cem: warning: stray/\(.*\) was not used: .*|\1|p' .err | LC_ALL=C sort | xargs; }
beside_good='good.Exit good.STDOUT good.args.txt good.expected good.lam.stdin good.stdot'
try stray
check_equal "unused files are named, and fail nothing" \
    "0 gone.stdout $beside_good refused.stdin unanswered.stderr" "$status $(unused)"
try stray/good.lam stray/module.lam --list
check_equal "so are those beside a program that is named" "$beside_good module.lam" "$(unused)"
try status/* --filter right --list
check_equal "a filter or a wildcard makes no file unused" "0 " "$status $err"

# Each line is a name, what the file has in place of `a b`, how the diff shows it, and how the character is named.
invisible='trailing-space|a b \n|-a b\x20|a space, found a newline
tab|a\tb\n|-a\tb|a tab, found a space
crlf|a b\r\n|-a b\r|a carriage return, found a newline
final-newline|a b|\ No newline at end of file|the end, found a newline
byte-order-mark|\xEF\xBB\xBFa b\n|-\u{feff}a b|a byte-order mark, found
no-break-space|a\xC2\xA0b\n|-a\u{00a0}b|a no-break space, found a space
zero-width|a \xE2\x80\x8Bb\n|-a \u{200b}b|U+200B, found
accent|a\xCC\x81 b\n|-a\u{0301} b|U+0301, found a space
zero|a b\x00\n|-a b\x00|U+0000, found a newline
look-alike|\xD0\xB0 b\n|-а b|(U+0430), found'
while IFS='|' read -r name text _; do
    new_case "invisible/$name" '\input. input' flags '--io bytes' stdin 'a b\n' stdout "$text"
done <<<"$invisible"
LC_ALL=C try invisible
while IFS='|' read -r name _ shown named; do
    sed -n "\|/$name.lam|,/^not ok/p" .out >report
    check_equal "a diff shows: $name" "1 1" "$(grep -cxF "# $shown" report) $(grep -cF "$named" report)"
done <<<"$invisible"
check_equal "a file that is wrong only as Windows saves it is called so" 2 "$(grep -c 'saved on Windows' .out)"

mkdir windows
cp -r "$ROOT"/tests/fixtures/cases-1/. windows
for file in windows/*.{args,exit,flags,line}; do sed 's/$/\r/' "$file" | iconv -t UTF-16 >saved && mv saved "$file"; done
try windows
check_equal "the other files may be saved so" "0 oooo " "$status $(verdicts) $err"

new_case broken 'oops' stdout ''
try broken.lam --junit results.xml
check_match "JUnit's message holds a compile error" 'broken.lam:1:1: error: .*oops' \
    "$(xmllint --xpath 'string(//failure/@message)' results.xml)"

check_run "contradictory options get a word, and the last wins" 0 1 '^cem: warning: .-O2. overrides .-O0.$' \
    "$CEM" run stray/good.lam -O0 -O2 --target linux
check_run "so do two values" 0 '' '^cem: warning: .--io bits. overrides .--io bytes.$' \
    "$CEM" check stray/good.lam --io bytes --io=bits
check_run "a repeat does not" 0 '' '^$' "$CEM" check stray/good.lam -O0 -O0 -i a -i b
