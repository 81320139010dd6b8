#!/usr/bin/env bash
# What the Haskell front end says about a mistake. tests/cases/rejected holds the programs, and fixes only the line.
# shellcheck source=tests/lib.sh
source "$(dirname "$0")/../lib.sh"

while read -r name pattern; do
    check_run "$name" 1 "" "$pattern" "$CEM" check "$ROOT/tests/cases/rejected/$name.hs"
done <<'TABLE'
action-used-as-value            expected String, found IO String.*bind it with `<-`
add-bool                        :2:15: error: expected Int, found Bool.*right operand of `\+`
ambiguous-import                `filter` is ambiguous.*Prelude and Data.Map
ambiguous-read                  ambiguous.*`Show a` and `Read a`
bad-indentation                 starts in column 6.*in column 7
bind-of-plain-value             write `let x =
call-in-c-style                 separated by spaces
constructor-without-brackets    `Just` has 1 field
deriving-needs-instance         add `deriving Show` to the declaration of `Inner` on line 1
division-of-ints                `Fractional Int`.*`div`
escaping-skolem                 would escape.*`Shown` hides
instance-needs-extension        LANGUAGE FlexibleInstances
int-for-double                  expected Double, found Int.*fromIntegral
kind-error                      `Tree` needs 1 more type argument
lambda-case-is-off              LANGUAGE LambdaCase
looping-instance                `Deep String` passed the limit
lower-case-type                 did you mean `Int`
map-for-map-m                   mapM_
missing-argument                missing an argument
missing-constraint              add `Ord a` to the context on line 1
missing-do                      line 4 continues this one
missing-import                  add `import Data.List`
missing-main                    is `mian` meant
missing-return                  `return` makes an action
negative-argument               `f \(-1\)`
occurs-check                    infinite type
over-indented-definition        indented further than line 4
scoped-variable-is-off          ScopedTypeVariables
signature-too-general           expected a, found b.*line 6 declares choose
typographic-quotes              typographic quote “
unbound-name-near-miss          did you mean `average`
unclosed-bracket                the `\(` on line 2 needs its `\)`
unknown-module                  did you mean Data.List
unknown-qualifier               import qualified Data.Map as Map
misspelt-extension              there is no extension GADTz.*did you mean GADTs
where-in-do                     `where` cannot see
TABLE

printf 'import A\nmain = return ()\n' >Main.hs
printf 'module A where\nimport B\n' >A.hs
printf 'module B where\nimport A\n' >B.hs
check_run "a cycle of imports is spelled out" 1 "" "^B.hs:2:8: .*A imports B imports A" "$CEM" check Main.hs
printf 'module C where\n' >B.hs
check_run "a file holds the wrong module" 1 "" "imported as B, but it holds the module C" "$CEM" check Main.hs
printf 'module B () where\nsecret = 1\n' >B.hs
printf 'module A where\nimport B\nx = secret\n' >A.hs
check_run "a name is not exported" 1 "" "B defines it, but does not export it" "$CEM" check Main.hs

printf 'f :: Int -> Int\nf 0 = error "zero"\n\nmain = getLine >>= print . f . read\n' >failing.hs
capture "$CEM" build failing.hs --target linux -o failing
check_run "error says where it is" 1 "" "zero.*failing.hs:2:7" ./failing <<<0
check_run "a failed match says where it is" 1 "" "failing.hs:2:1: Non-exhaustive patterns in function f" ./failing <<<1
