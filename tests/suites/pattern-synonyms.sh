#!/usr/bin/env bash
# Pattern synonyms: what is refused and with what words, and what a match costs.
# shellcheck source=tests/lib.sh
source "$(dirname "$0")/../lib.sh"

extensions='{-# LANGUAGE DataKinds, GADTs, PatternSynonyms, ViewPatterns #-}'

# says NAME STATUS PATTERN LINE...: checks a module with these lines, and with the exports in `$exports`.
says() {
    printf '%s\n' "$extensions module M ${exports:-} where" "${@:4}" >M.hs
    check_run "$1" "$2" "" "$3" "$CEM" check M.hs
}
refuses() { says "$1" 1 "error: .*$2" "${@:3}"; }
accepts() { says "$1" 0 '^$' "${@:2}"; }

some='data S = forall a. Show a => S a'
gadt='data G a where G :: G Int'

# Syntax

extensions='' refuses "a signature with no extension" "LANGUAGE PatternSynonyms" 'pattern P :: Int'
extensions='' refuses "an arrow with no extension" "LANGUAGE PatternSynonyms" 'pattern P x <- Just x'
extensions='' refuses "an equation with no extension" "LANGUAGE PatternSynonyms" 'pattern P x = Just x'
extensions='' accepts "with no extension it is a name" 'pattern :: Bool -> Int' 'pattern True = 1' 'pattern _ = 2'
extensions='' accepts "VIEW is an unknown pragma" 'data T = K' '{-# VIEW K a b #-}'
refuses "a local one" "only at the top level" 'f = 1 where pattern P = 1'
refuses "one in a class" "only at the top level" 'class C a where pattern P :: a'
refuses "a small letter" "starts with a capital" 'pattern p x = Just x'
refuses "a pattern as a parameter" "expected a variable" 'pattern P (Just x) = x'
refuses "a clause of something else" "expected a clause of .P." 'pattern P x <- Just x where Q x = Just x'
refuses "an empty builder" "is empty" 'pattern P x <- Just x where'
refuses "two builders" "has no .where." 'pattern P x = Just x where P x = Nothing'
accepts "brackets around a context" "$some" 'pattern P :: () => (Show a => a -> S)' 'pattern P x = S x'

# Names

refuses "a wildcard is not built" "cannot be built.*no particular value" 'pattern P x = (x, _)'
refuses "a view is not built" "cannot be built.*view" 'pattern P x = (id -> x)'
refuses "a bang is not built" "cannot be built.*bang" 'pattern P x = Just !x'
refuses "a stray variable is not built" "cannot be built.*.y. is not a parameter" 'pattern P x = (x, y)'
refuses "an unbound parameter" "does not bind .y." 'pattern P x y <- Just x' 'y = 1'
refuses "a parameter twice" "parameter of .P. twice" 'pattern P x x = Just x'
refuses "building with no builder" "can only be matched" 'pattern P x <- Just x' 'y = P 1'
refuses "updating with no builder" "can only be matched" 'pattern P {x} <- Just x' 'f r = r {x = 1}'
refuses "fields of two synonyms" "field of .Q., but" \
    'pattern P {x} = [x]' 'pattern Q {y} = [y]' 'f r = r {x = 1, y = 2}'
refuses "too few arguments" "synonym .P. has 1 field" 'pattern P x = Just x' 'f P = 1'
refuses "a signature alone" "no pattern synonym beside it" 'pattern P :: Int'
refuses "two signatures" "two pattern signatures" 'pattern P, P :: Int' 'pattern P = 1'
refuses "promotion" "cannot stand in a type" 'pattern P = True' "type T = 'P"
refuses "a cycle" "in terms of itself, through .Q." 'pattern P x <- Q x' 'pattern Q x <- P x'
refuses "a cycle through a function with a signature" "in terms of itself, through .f." \
    'pattern P <- (f -> True)' 'f :: Int -> Bool' 'f P = True'
accepts "a builder is in no cycle" 'pattern P <- 1 where P = g Q' 'pattern Q = P' 'g P = 2'

# Types

refuses "too few arrows" "has 1 parameter, but its signature gives it 0" 'pattern P :: [a]' 'pattern P x = [x]'
refuses "a missing requirement" "needs .Eq a." 'pattern P :: Num a => a' 'pattern P = 1'
refuses "a false provision" "provides needs .Show a." 'pattern P :: () => Show a => a -> [a]' 'pattern P x = [x]'
refuses "a provision as a requirement" "second context" "$some" 'pattern P :: Show a => a -> S' 'pattern P x = S x'
refuses "an existential in the result" "is existential" 'pattern P :: () => forall a. a -> [a]' 'pattern P x = [x]'
refuses "an equality that is not passed on" "expected a, found Int" \
    "$gadt" 'pattern P :: G a' 'pattern P <- G' 'f :: G a -> Int -> a' 'f P n = n'
refuses "an escaping type" "would escape" "$some" 'pattern P x = S x' 'f (P x) = x'
refuses "a lazy existential" "cannot be matched lazily" "$some" 'pattern P x = S x' 'f ~(P _) = ()'
refuses "an existential selector" "existential type" "$some" 'pattern P {x} = S x' 'f = x'
refuses "an existential update" "cannot be updated" "$some" 'pattern P {x} = S x' 'f r = r {x = ()}'
refuses "an update of a constrained type" "update cannot change" \
    'pattern P :: Eq a => a -> [a]' 'pattern P {x} = [x]' 'f :: [Int] -> [Bool]' 'f r = r {x = True}'
refuses "a builder of another type" "built at the type" 'pattern P x <- Just x where P x = [x]'
refuses "any synonym can fail" "MonadFail m" 'pattern P x = x' 'f :: Monad m => m a -> m a' 'f m = do { P x <- m; m }'
exports='(T (.., P))' refuses "a bundle of another type" "cannot be bundled with .T." 'data T = T' 'pattern P = True'
exports='(T (.., P, x))' accepts "a bundle of any type" 'data T = T' 'pattern P {x} = x'
extensions='' says "ErrorCall could not fail in the first release" 0 "MonadFail.*-Wlenient" \
    'import Control.Exception' 'f :: Monad m => m ErrorCall -> m String' 'f m = do { ErrorCall s <- m; pure s }'

# Cost

cat >Cost.hs <<EOF
$extensions
data T = Node String [T] | Leaf Int
pattern Add a b = Node "+" [a, b]
pattern Less a b = Add a (Node "-" [b])
pattern Succ n <- ((\\m -> if m > 0 then Just (m - 1) else Nothing) -> Just n)
size, depth :: T -> Int
size t = case t of Less a b -> size a + size b; Add a _ -> size a; Leaf (Succ n) -> n; _ -> 0
depth t = case t of Less a _ -> 1 + depth a; Leaf (Succ (Succ n)) -> n; _ -> 0
main = getLine >>= \\s -> print [f (Node s [Leaf 1, Leaf 2]) | f <- [size, depth]]
EOF
"$CEM" build Cost.hs --target linux -o cost --dump normalize -O0 2>plain.core
"$CEM" build Cost.hs --target linux -o cost --dump normalize -O2 2>optimised.core
check_run "matchers give answers" 0 "" "" grep -q unmatched plain.core
check_run "which the optimiser removes" 0 "optimised.core" "" \
    sh -c 'grep -l Leaf optimised.core && ! grep unmatched optimised.core'
