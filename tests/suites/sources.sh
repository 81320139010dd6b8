#!/usr/bin/env bash
# Source as people save it, in every language.
# shellcheck source=tests/lib.sh
source "$(dirname "$0")/../lib.sh"

# accepts NAME FILE, refuses NAME FILE PATTERN
accepts() { check_run "$1" 0 "" '^$' "$CEM" check "$2"; }
refuses() { check_run "$1" 1 "" "$3" "$CEM" check "$2"; }

# Each form is a filter. The first line of a sample is blank, and its comment has a ü.
byte_order_mark() { printf '\xEF\xBB\xBF' && cat; }
crlf() { sed 's/$/\r/'; }
lone_cr() { tr '\n' '\r'; }
utf16_from_windows() { crlf | iconv -f UTF-8 -t UTF-16; }
utf16_with_no_mark() { iconv -f UTF-8 -t UTF-16BE; }
utf32() { iconv -f UTF-8 -t UTF-32; }
tabs() { sed 's/^        /\t/; s/^>       />\t/'; }
no_final_newline() { head -c -1; }
script_line() { printf '#!/usr/bin/env cem' && cat; }
latin1_in_a_comment() { LC_ALL=C sed 's/ü/\xFC/'; }
no_break_spaces() { LC_ALL=C sed 's/ 1/\xC2\xA01/'; }

mkdir clean saved
printf '\nimport Part\nmain = do putStrLn "é\\\n  \\λ😀"\n          print (part + 1) -- ü\n' >clean/Main.hs
printf '\nmodule Part where {- ü -}\npart = do 1\n          -- "\n' >clean/Part.hs
printf '\nProse with ü.\n\n> main = do print 1\n>           print 2\n' >clean/Prose.lhs
printf '\nlet -- ü\n        f = λx. x + 1\nin f 41\n' >clean/term.lam
printf '\n0000 01 110\n        01 110 10\n' >clean/bits.blc

# compiled FOLDER: the assembly of each sample.
compiled() {
    local file
    for file in Main.hs Prose.lhs term.lam bits.blc; do
        "$CEM" build "$1/$file" -O0 -S -o out.asm && cat out.asm || return
    done
}
same_as_clean() { compiled saved >saved.asm && cmp clean.asm saved.asm; }

compiled clean >clean.asm
for form in byte_order_mark crlf lone_cr utf16_from_windows utf16_with_no_mark utf32 tabs no_final_newline script_line \
    latin1_in_a_comment no_break_spaces; do
    for file in clean/*; do "$form" <"$file" >"saved/${file#*/}"; done
    check "${form//_/ }" same_as_clean
done

for file in clean/*; do name=${file#*/} && cp "$file" "a, 'b' \"c\".$(tr '[:lower:]' '[:upper:]' <<<"${name#*.}")"; done
cp clean/Part.hs Part.HS
cp clean/Main.hs "a, 'b' \"c\".HS"
for file in a,*; do accepts "an upper-case ending and an odd name: ${file#*.}" "$file"; done
printf 'λx. x' | iconv -f UTF-8 -t UTF-16LE >first.lam
accepts "UTF-16 with no mark that starts with λ" first.lam
printf '#!/usr/bin/env nix-shell\n#! nix-shell -p cem\n1 + oops' >script.lam
refuses "several #! lines keep their numbers" script.lam "^script.lam:3:5: .*oops"
printf '# 1 "Parser.y"\nmain = print 1\n#line 7 "Parser.y"\n' >generated.hs
accepts "line markers" generated.hs
printf 'import Data.Array\nmain = print (map (!1) [listArray (0, 1) "ab"] == "b")\n' >section.hs
check_run "a section of ! as older programs write it" 0 "" "warning: .*-Wlenient" "$CEM" check section.hs

# Where the meaning is in doubt, the message names the cause.
while IFS='|' read -r name file text pattern; do
    printf '%b' "$text" >"$file"
    refuses "$name" "$file" "^$file:$pattern"
done <<'TABLE'
Latin-1 in a string|a.hs|main = putStrLn "caf\xE9"|1:21: .*0xE9 in this string is not UTF-8.*"caf\?"
Latin-1 in a character|a.hs|main = print '\xE9'|1:15: .*0xE9 in this character literal is not UTF-8
Latin-1 in a name|a.hs|caf\xE9 = 1|1:4: .*0xE9 is not UTF-8
half a UTF-16 pair|a.hs|\xFF\xFEx\0=\0"\0\x3D\xD8"\0|1:4: .*not UTF-8
typographic double quotes|a.hs|main = putStrLn “a”|1:17: .*typographic quote “ .*plain "
typographic single quotes|a.lhs|> main = print ‘a’|1:16: .*typographic quote ‘ .*plain '
a typographic closing quote|a.hs|main = putStrLn "a”|1:17: .*typographic quote ” .*plain "
a dash for a minus|a.hs|main = print (2 – 1)|1:17: .*typographic dash
a dash for a comment|a.hs|— the start\nmain = print 1|1:1: .*typographic dash
a dash in a term|a.lam|2 − 1|1:3: .*typographic dash
a zero-width space|a.hs|main =\xE2\x80\x8B print 1|1:7: .*invisible character U\+200B
a second byte-order mark|a.lam|1 +\n\xEF\xBB\xBF2|2:1: .*invisible character U\+FEFF
a literate file with no code|a.lhs|main = print 1|1:1: .*has no code
an empty file|a.hs||1:1: .*does not define .main.
TABLE

printf '#define N 1\n' >n.h
{ printf '{-# LANGUAGE CPP #-}\n#include "n.h"\n#if 0\n' && seq 20 && printf '#endif\nmain = print (N + oops)\n'; } >cpp.hs
refuses "CPP keeps line numbers" cpp.hs "^cpp.hs:25:.*oops"
printf '{-# LANGUAGE CPP #-}\nmain = print 1\n#include "absent.h"\n' >cpp.hs
refuses "a failure of cpp has its line" cpp.hs "^cpp.hs:3:.*absent.h"

mkdir -p Deep/Down
printf 'module Deep.Down.A where\nimport Deep.B\n' >Deep/Down/A.hs
printf 'module Deep.B where\n' >Deep/B.hs
accepts "a module is checked from within its tree" Deep/Down/A.hs
