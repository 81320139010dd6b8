#!/usr/bin/env bash
# Modules, their scopes and the names of fields: what is refused or warned of, and names that give way.
# shellcheck source=tests/lib.sh
source "$(dirname "$0")/../lib.sh"

# write FILE LINE...
write() { printf '%s\n' "${@:2}" >"$1"; }

# says NAME STATUS PATTERN LINE...: checks a module with these lines.
says() {
    write M.hs "${@:4}"
    check_run "$1" "$2" "" "$3" "$CEM" check M.hs
}
refuses() { says "$1" 1 "error: .*$2" "${@:3}"; }
tolerates() { says "$1" 0 "warning: [^|]*$2.*-Wlenient" "${@:3}"; }
accepts() { says "$1" 0 '^$' "${@:2}"; }
with() { echo "{-# LANGUAGE $1 #-} module M ${2:-} where"; }

# The two readings

tolerates "an empty export item" "expected a name before this comma" 'module M (a,,b) where' 'a = 1' 'b = 2'
refuses "a program that fails both readings gets the strict error" "before this comma" 'module M (a,,b) where'
refuses "a new extension rules the old dialect out" "before this comma" "$(with PackageImports '(a,,a)')" 'a = 1'
write Loose.hs 'import Data.List (sort,,nub)' 'main = print (nub (sort "abba"))'
check_run "run gives no warning" 0 '"ab"' '^$' "$CEM" run --target linux Loose.hs
capture "$CEM" build Loose.hs -o loose.elf
check_equal "build warns once" "0 1" "$status $(grep -c warning: <<<"$err")"

# Imports and exports

says "an internal module" 0 "Cem.Prim is internal.*-Winternal-imports" 'module M where' 'import Cem.Prim ()'
refuses "a package needs its extension" "LANGUAGE PackageImports" 'import "base" Data.List'
refuses "the wrong package" 'has no module Data.Map.*it is in "containers"' "$(with PackageImports)" 'import "base" Data.Map'
refuses "an unknown package" 'no package "bass"' "$(with PackageImports)" 'import "bass" Data.List'
refuses "a safe import needs its extension" "LANGUAGE Safe" 'import safe Data.List'
write Risky.hs 'module Risky where' 'import System.IO.Unsafe'
refuses "unsafety is inferred" "Risky cannot be imported safely" "$(with Trustworthy)" 'import safe Risky'
refuses "pattern needs its extension" "LANGUAGE PatternSynonyms" 'import Prelude (pattern Just)'
refuses "only a synonym is bundled" "\`Just\` is no constructor" "$(with PatternSynonyms '(Bool (.., Just))')"
refuses "an import cannot bundle" "only an export" "$(with PatternSynonyms)" 'import Prelude (Bool (.., True))'
refuses "a name that is also in a qualified import" "add \`import Data.Maybe\`.*did you mean \`M.mapMaybe\`" \
    'import qualified Data.Map as M' 'main = print (mapMaybe Just "")'
refuses "a newer usual module" "add \`import Data.Proxy\`" 'main = print Proxy'

# Boot files

write Real.hs 'module Real (T (..), f) where' 'import M' 'data T = A | B' 'f :: Int' 'f = 1' 'g = f'
through_boot() { refuses "$1" "$2" 'module M where' 'import {-# SOURCE #-} Real' "${@:3}"; }
through_boot "no boot file" "needs the file Real.hs-boot"
while IFS=';' read -r name declaration pattern; do
    write Real.hs-boot 'module Real where' "$declaration"
    through_boot "a boot file with $name" "$pattern"
done <<'TABLE'
another type;f :: Bool;expected Bool, found Int
other constructors;data T = B | A;`T` differs from the one in Real.hs, on line 3
an undefined value;h :: Int;Real does not define it
an undefined type;data U;Real does not define it
a hidden value;g :: Int;Real does not export it
a definition;f = 1;only signatures
TABLE
write Real.hs-boot 'module Real where' 'data T'
through_boot "a boot file hides what it leaves out" "\`A\` is not in scope" 'a = A'

# Fields

duplicates=("$(with DuplicateRecordFields)" 'data A = A {x :: Int, a :: Int}' 'data B = B {x :: Int, b :: Int}')
refuses "a duplicate field needs its extension" "defined twice.*DuplicateRecordFields" 'module M where' "${duplicates[@]:1}"
refuses "an ambiguous selector" "field of both \`A\` and \`B\`" "${duplicates[@]}" 'f r = x r'
refuses "fields of two types" "\`b\` is a field of \`B\`, but" "${duplicates[@]}" 'f r = r {a = 1, b = 2}'
refuses "one field twice in a constructor" "defined twice" "$(with DuplicateRecordFields)" 'data A = A {x, x :: Int}'
write Fields.hs "${duplicates[@]/module M/module Fields}"
refuses "an ambiguous import" "import it as A\(x\)" 'module M where' 'import Fields (x)'
accepts "an import picks a field by its type" 'module M where' 'import Fields (B (x))' 'f r = x r {x = 1}'
write Old.hs 'module Old where' 'data A = A {x :: Int}'
tolerates "a field that is not imported" "\`x\` is not in scope" 'module M where' 'import Old (A (A))' 'f A {x = y} = y'
no_selectors=("$(with NoFieldSelectors)" 'data A = A {x :: Int, id :: Int}')
accepts "a field with no selector leaves its name free" "${no_selectors[@]}" \
    'x :: A -> Int' 'x A {x = n} = id n' 'f r = x r {x = 1, id = 2}'
refuses "a field with no selector is no function" "with NoFieldSelectors" "${no_selectors[@]}" 'f r = x r'
says "a missing field" 0 "no value for \`y\`.*-Wmissing-fields" 'module M where' 'data A = A {x, y :: Int}' 'a = A {x = 1}'

# Names that give way, and the packages of the library, in a copy of it.

mkdir -p copy/lib
cp "$CEM" copy/cem
cp "$ROOT/linker.ld" copy/lib
cp -r "$ROOT/cem/library" copy/lib/library
CEM=$PWD/copy/cem
write copy/lib/library/base/Grown.hs 'module Grown (Fresh (..), fresh, old, sort) where' '{-# NEWER Fresh, fresh, sort #-}' \
    'import Data.List (sort)' 'data Fresh = Made' 'fresh, old :: Int' 'fresh = 1' 'old = 2'
write Mine.hs 'module Mine (module Mine, module Grown) where' 'import Grown' 'fresh = "mine"'
accepts "a newer name is in scope" 'module M where' 'import Grown' 'a = (Made :: Fresh, sort [fresh])'
accepts "a newer name gives way to a definition" 'module M where' 'import Grown' \
    'data Fresh = Made Int' 'sort = Made 1 :: Fresh' 'a = sort'
accepts "a newer name gives way to an import" 'module M where' 'import Grown' 'import Mine' 'a = fresh ++ ""'
accepts "a newer name gives way when it is passed on" 'module M where' 'import Mine' 'sort = fresh ++ ""' 'a = sort'
accepts "an import list takes the firmer name" 'module M where' 'import Mine (fresh)' 'a = fresh ++ ""'
refuses "other names do not give way" "\`old\` is ambiguous" 'module M where' 'import Grown' 'old = 1' 'a = old'
write copy/lib/library/base/Upward.hs 'module Upward where' 'import Data.Map'
refuses "a package sees only its dependencies" "cannot find the module Data.Map in the package base" 'import Upward'
