#!/usr/bin/env bash
# The options that choose warnings, their texts and their order, and `.warning` files. tests/cases/warnings has where
# each is given.
# shellcheck source=tests/lib.sh
source "$(dirname "$0")/../lib.sh"

# write FILE LINE...
write() { printf '%s\n' "${@:2}" >"$1"; }

# gives NAME EXPECTED WORD...: the status of a command, and then the flag of each warning or error in turn.
gives() {
    capture "$CEM" "${@:3}"
    check_equal "$1" "$2" "$({ echo "$status" && sed -n 's/.*: \(.\)[a-z]*: .*\[-W\(.*\)\]$/\1:\2/p' <<<"$err"; } | xargs)"
}

# says NAME PATTERN LINE...
says() {
    write M.hs '{-# LANGUAGE GADTs #-} module M where' "${@:3}"
    check_run "$1" 0 "" "$2" "$CEM" check -Wall M.hs
}

# Options

program=('import Data.List' 'f :: Bool -> Int' 'f _ = 1' 'f True = 2' 'main = print (f True)')
write A.hs "${program[@]}"
gives "check gives the defaults" "0 w:overlapping-patterns" check A.hs
gives "so does build, once" "0 w:overlapping-patterns" build A.hs -o a.elf
gives "-Wall, in the order of the source" "0 w:unused-imports w:overlapping-patterns w:missing-signatures" check -Wall A.hs
gives "-W takes no value" "0 w:unused-imports w:overlapping-patterns" check -W A.hs
gives "the later option wins" "0 w:missing-signatures" check -Wall -w -fwarn-missing-signatures A.hs
gives "both ways to turn one off" "0 w:missing-signatures" check -Wall -Wno-unused-imports -fno-warn-overlapping-patterns A.hs
gives "-Werror" "1 e:overlapping-patterns" check -Werror A.hs
gives "-Werror=name" "1 e:unused-imports w:overlapping-patterns" check -Werror=unused-imports A.hs
gives "-Wwarn" "0 w:overlapping-patterns" check -Werror -Wwarn A.hs
check_run "GHC's other names are accepted" 0 "" '^$' "$CEM" check -w -Wcompat -Wno-tabs -Werror=orphans A.hs
check_run "a misspelt one gets a word" 0 "" 'did you mean .-Wno-unused-imports.' "$CEM" check -Wno-unused-import A.hs
check_run "run gives none" 0 1 '^$' "$CEM" run --target linux A.hs
gives "but for those that are asked for" "0 w:unused-imports" run --target linux -Wunused-imports A.hs
gives "the library gives none" 0 check -Weverything "$ROOT/cem/library/base/Data/List.hs"

# Pragmas

write Loud.hs '{-# OPTIONS_GHC -Wall -Werror -Wmade-up #-}' 'module Loud where' 'loud = True'
write Soft.hs '{-# OPTIONS_GHC -Wwarn -fno-warn-unused-matches #-}' 'module Soft where' 'soft x = True'
write B.hs 'import Loud' 'import Soft' 'main = print (soft loud)'
gives "a pragma is for its own module, and refuses nothing" "0 w:missing-signatures" check B.hs
check_run "nor does it disturb run" 0 True '^$' "$CEM" run --target linux B.hs
gives "it comes after the command line" "0 w:missing-signatures" check -Wall -Werror Soft.hs
write Loose.hs 'import Data.List (sort,,nub)' 'main = print (sort "ab")'
gives "only the reading that succeeds warns" "0 w:lenient w:unused-imports" check -W Loose.hs

# Texts

says "missing patterns are named" 'not cover .Nothing., .Just \[\]. or .Just \(_ : _ : _\).' \
    'f :: Maybe [a] -> a' 'f (Just [x]) = x'
says "and missing literals" 'x is not 1 or 2' 'f :: Int -> Int' 'f 1 = 1' 'f 2 = 1'
says "but only the first few" '.B., .C., .D., .E. or others' 'data T = A | B | C | D | E | F | G' 'f :: T -> T' 'f A = A'
says "what is left of a minimal definition" 'define .\*., .abs., .signum., .fromInteger. and \(.negate. or .-.\)' \
    'data T = T' 'instance Num T where (+) = const'
says "the signature that is missing" 'f :: \(a, b\) -> a' 'f (x, _) = x'

# Each clause doubles the number of cases that are left.
clauses=()
for i in {0..29}; do
    line=f
    for j in {0..29}; do if ((i == j)); then line+=' True True'; else line+=' _ _'; fi; done
    clauses+=("$line = ()")
done
says "the work has a limit" "more than the limit of 20000000 steps" "${clauses[@]}"
write M.hs 'module M where' "${clauses[@]}" "${line//True/_} = ()" "$line = ()"
gives "beyond which a last resort still counts" "0 w:overlapping-patterns" check -W M.hs

# Cases

mkdir cases
for name in right lacking extra broken; do write "cases/$name.hs" "${program[@]}"; done
write cases/right.warning 'missing-signatures 5' 'overlapping-patterns 4'
write cases/right.flags -Wno-unused-imports
write cases/lacking.warning 'unused-imports 1' 'overlapping-patterns 4' 'missing-signatures 5' 'name-shadowing 2'
write cases/extra.warning none
write cases/broken.warning unused-imports
capture "$CEM" test cases --target linux
check_match "a case with its warnings passes" $'\nok 4 - cases/right.hs' "$out"
check_match "one that lacks a warning fails" 'missing warning: name-shadowing 2' "$out"
check_match "so does one with another" 'unexpected warning: unused-imports 1' "$out"
check_match "a file in the wrong form is explained" 'must hold .none., or the name and the line' "$out"
write A.stdout 1
capture "$CEM" test A.hs --target linux -Wall
check_match "test shows what is asked for" $'ok 1 - A.hs\n# A.hs:1:8: warning' "$out"
