#!/usr/bin/env bash
# The reference machines, on their papers' own examples, and the command `cem trace`.
# shellcheck source=tests/lib.sh
source "$(dirname "$0")/../lib.sh"
cases=$ROOT/tests/cases/lambda
by_need=(ce cactus-need ariola launchbury sestoft1 sestoft2 sestoft3 standard ck ck+ tim stgm)

trace() { timeout 60 "$CEM" trace "$@"; }
# figure KEY WORD...: one member of the summary.
figure() { trace --summary "${@:2}" 2>/dev/null | sed -E "s/.*\"$1\": (\"[^\"]*\"|[^,}]*).*/\1/"; }
# rules WORD...: the rule of each step.
rules() { trace "$@" | sed -nE 's/^ {0,4}[1-9][0-9]* ([^ ]+) .*/\1/p' | tr '\n' ' '; }
# state STEP WORD...: the state after that step, on one line.
state() { trace --steps "$1" "${@:2}" | sed -n "/^ \{0,4\}$1 /,/^[a-z]/p" | sed '$d' | tr -s ' \n' ' '; }

check_equal "Figure 6 of the cactus paper: a is updated, and the argument in the context shares it" \
    " 17 Upd (λj. j)[0] stack 3 := a[3] heap 1 ↦ a = (λj. j)[0] · 0 2 ↦ b = (λc. c a)[1] · 1 3 ↦ c = a[2] · 1 " \
    "$(state 17 "$cases/shared-binding.lam")"

for mark in 1 2 3; do
    check_equal "Sestoft's Figure 4 on mark $mark" "let app1 var1 app1 app2 var1 var2 var2 app2 var1 var2 " \
        "$(rules "$cases/update-markers.lam" --machine sestoft$mark)"
done
check_equal "Sestoft's Figure 4: both markers are on the stack, and the heap is empty" \
    " 6 var1 λx. x stack #y₁ #v₂ v₂ " "$(state 6 "$cases/update-markers.lam" --machine sestoft1)"
check_equal "the natural semantics derives the same" "Let App Var App Lam Var Lam Var Lam " \
    "$(rules "$cases/update-markers.lam" --machine launchbury)"
echo '1 + 2' >sum.lam
check_equal "Sestoft's section 6.1: an addition is two cases" "case1 cst case2 case1 cst case2 op " \
    "$(rules sum.lam --machine sestoft3)"

printf '%s\n' 'let f = \n. let x = \y. y in f x in f f' >leak.lam
check_equal "Sestoft's leak: mark 1 has none" 2 "$(figure peak_heap leak.lam --steps 5000 --machine sestoft1)"
for machine in sestoft2 sestoft3; do
    check_equal "Sestoft's leak: $machine keeps a cell for each round without trimming" 200 \
        "$(figure peak_heap leak.lam --steps 1000 --machine $machine --no-trimming)"
    check_equal "Sestoft's leak: trimming mends $machine" 2 "$(figure peak_heap leak.lam --steps 5000 --machine $machine)"
done
check_equal "the λ-STGM's private environments have no such leak" 2 "$(figure peak_heap leak.lam --steps 5000 --machine stgm)"

printf '%s\n' '(\x. (\y. (\z. y (\m. m)) (\m0. m0) (\m1. m1) (\m2. m2)) (\m3. m3) (\m4. m4)) (\m5. m5)' >slides.lam
check_equal "Chang's example: the lazy CK machine's stack" \
    " 10 shift-arg y₂ stack (arg λm. m) (bind z₃ λm0. m0) (arg λm1. m1) (arg λm2. m2) (bind y₂ λm3. m3) (arg λm4. m4)\
 (bind x₁ λm5. m5) " "$(state 10 slides.lam --machine ck)"
check_equal "Chang's example: compaction drops M0 and M5" \
    " 11 compact y¹ [0 -1 -1] stack (arg λm. m⁰ [0 -1 -1]) (arg λm1. m1⁰ [0 0]) (arg λm2. m2⁰ [0 0]) mt\
 (bind y λm3. m3⁰ [0]) (arg λm4. m4⁰ [0]) mt " "$(state 11 slides.lam --machine ck+)"
printf '%s\n' '(\x. x x) (\x. x x)' >omega.lam
check "compaction keeps Ω's stack small" test "$(figure peak_stack omega.lam --steps 6000 --machine ck+)" -lt 10
check "without it the stack grows" test "$(figure peak_stack omega.lam --steps 6000 --machine ck+ --no-compaction)" -gt 900
printf '%s\n' '(\x. x) ((\y z. z) (\a. a)) (\b. b)' >lifts.lam
check_equal "standard reduction uses all three axioms" "assoc-R deref assoc-L assoc-L deref " \
    "$(rules lifts.lam --machine standard)"

# tower M: c (c (... (c id) id ...) id) id, with M of the Church numeral c = M.
tower() {
    local numeral=z term=id i
    for ((i = 0; i < $1; i++)); do numeral="s ($numeral)" term="c ($term) id"; done
    printf 'let id = \\x. x; c = \\s z. %s in %s (\\t f. t) id ((\\x. x x) (\\x. x x))\n' "$numeral" "$term" >"tower$1.lam"
}
for size in 3 4 5; do tower $size; done
betas_of_towers() { for size in 3 4 5; do figure betas tower$size.lam --machine "$1"; done | tr '\n' ' '; }
for machine in "${by_need[@]}"; do
    check_equal "$machine takes m² + 2m + 3 betas on the tower" "18 27 38 " "$(betas_of_towers "$machine")"
done
# By name each level runs the one inside it m times: T(0) = 0 and T(k) = 2 + m (T(k - 1) + 1), and then 3 more.
for machine in cactus-name curien; do
    check_equal "$machine takes more than mᵐ" "68 513 5470 " "$(betas_of_towers $machine)"
done

cat >Bloss.hs <<'END'
{-# NOINLINE g #-}
g :: Int -> Int -> Int
g a b = a + b

{-# NOINLINE f #-}
f :: Int -> Int -> Int -> Int
f x y z = if x == 0 then y else g x z

main :: IO ()
main = interact (\s -> show (f (length s) (length (lines s)) (length (words s))))
END
capture "$CEM" build Bloss.hs -S -o Bloss.asm --dump paths
check_match "the compiler finds the one path of Bloss's g" $'paths of Main.g: <a b>\n' "$err"
check_match "and the two of f" $'paths of Main.f: (<x y> <x z>|<x z> <x y>)\n' "$err"

printf '%s\n' 'letrec skip = \n. n (\p. other p) (\z. z); other = \n. n (\p. skip p) (\y z. y); result = skip two;' \
    'two = \s z. s (\s z. s (\s z. z)) in result result' >mutual.lam
for machine in "${by_need[@]}"; do
    check_equal "$machine on mutual recursion" '"\\a. a" 12' \
        "$(figure value mutual.lam --machine "$machine") $(figure betas mutual.lam --machine "$machine")"
done
check_match "an encoding is named" '"encoded": \["letrec"\], "sharing_lost": false' "$(trace mutual.lam --summary --machine ck)"
printf '%s\n' 'let id = \x. x; loop = id (\x. loop) in loop id id' >cycle.lam
check_match "lost sharing is admitted" "cyclic data is not shared" "$(trace cycle.lam --machine ck)"
check_run "integers are refused by name" 1 "" "tim has no integers" "$CEM" trace sum.lam --machine tim

for machine in ce launchbury sestoft1 sestoft2 sestoft3; do
    for name in arithmetic-corners cyclic-list fixed-points least-integer-over-minus-one integer-applied-to-function; do
        check_equal "$machine on $name" "value: $(<"$cases/$name.stdout")" \
            "$(trace "$cases/$name.lam" --machine $machine --summary | sed -E 's/.*"value": "([^"]*)".*/value: \1/; s/\\\\/\\/g')"
    done
    for failure in "black-hole:black hole" "division-by-zero:division by zero" "function-as-right-operand:on a function"; do
        capture "$CEM" trace "$cases/${failure%%:*}.lam" --machine $machine
        check_match "$machine stops on ${failure%%:*}" "^1 cem: .*${failure#*:}" "$status $err"
    done
done

check_match "the default bound says so" "stopped at the bound of 10000 steps" "$(trace omega.lam | tail -n 2)"
check_equal "a run that ends at its bound has a value" '"value"' "$(figure outcome "$cases/shared-binding.lam" --steps 24)"
printf '%s\n' '(\w x. w w) (\x. x x)' >weak.lam
check_match "evaluation stops at weak head normal form" '"value": "\\\\a. \(\\\\b. b b\) \(\\\\b. b b\)", "normal": false' \
    "$(trace weak.lam --summary)"
check_equal "--machine all has a row for each" 14 "$(trace "$cases/shared-binding.lam" --machine all | grep -c '\\a\. a$')"
check_run "an unknown machine" 2 "" "unknown machine .secd.; there are ce, " "$CEM" trace sum.lam --machine secd
check_run "a bad bound" 2 "" "--steps takes a whole number" "$CEM" trace sum.lam --steps many
check_run "a Haskell file" 2 "" "run λ programs" "$CEM" trace Main.hs
check_run "nothing to draw" 2 "" "no heap" "$CEM" trace sum.lam --machine ck --svg a.svg

trace "$cases/shared-binding.lam" --steps 17 --svg cactus.svg >/dev/null
check "--svg draws the chosen step" grep -q '1 ↦ a = (λj. j)\[0\] · 0' cactus.svg
cp "$cases/shared-binding.lam" '<b>&.lam'
trace '<b>&.lam' --html steps.html >/dev/null
check_equal "--html has a picture for each state" 25 "$(grep -c '<svg' steps.html)"
check_equal "--html loads nothing, and a file's name stays text" 0 "$(grep -c 'src=\|<link\|<b>' steps.html)"
check_equal "a picture sent to stdout has it to itself" "</svg>" "$(trace sum.lam --svg - 2>/dev/null | tail -n 1)"
check_run "a picture does not overwrite the source" 2 "" "overwrite the source" "$CEM" trace sum.lam --html sum.lam
mkdir cut
printf '#!/bin/sh\necho "<svg" >states.svg\n' >cut/dot
chmod +x cut/dot
PATH=$PWD/cut:$PATH check_run "a picture that Graphviz cut short is refused" 1 "" unfinished "$CEM" trace sum.lam --svg cut.svg

cp sum.lam ./-sum.lam
check_equal "a file's name may start with a dash" '"3" "3"' "$(figure value -sum.lam) $(figure value -- -sum.lam)"
check_equal "a refusal has a summary too" '"refused"' "$(figure outcome sum.lam --machine tim)"
check_match "and no figures in the table" $'\ntim +- +- +- +- +the machine' "$(trace sum.lam --machine all)"
check_equal "an error is said once" 1 "$(trace "$cases/black-hole.lam" 2>&1 | grep -c 'black hole')"
