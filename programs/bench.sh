#!/bin/bash
# Times programs natively under cem and under GHC, side by side, in seconds of processor time.
#
#     programs/bench.sh [FOLDER or FILE]...
#
# With no argument it takes the benchmarks beside this script. A program is timed if it has a .stdout, and only a run
# that prints that counts. Each figure is the least of several runs; GHC also gets the better of two nursery sizes.
#
#     CEM         the command (build/cem)         REPEATS   runs for each figure (3)
#     CEM_FLAGS   more options for it             LIMIT     seconds after which a run is given up (120)
#     GHC         the compiler, or "" for none    COLUMNS_WANTED   any of "cem paper O0 O2"
set -euo pipefail
export LC_ALL=C.UTF-8

programs=$(dirname "$(realpath "$0")")
cem=${CEM:-$programs/../build/cem}
ghc=${GHC-$(command -v ghc || true)}
wanted=" ${COLUMNS_WANTED:-cem paper O0 O2} "
read -ra cem_flags <<<"${CEM_FLAGS:-}"
cache=$programs/../build/bench
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# words_in ARRAY FILE: the words on the file's line, with quotes taken as a shell takes them.
words_in() {
    mapfile -d '' "$1" < <([[ ! -f $2 ]] || xargs -r printf '%s\0' <"$2")
}

# seconds STEM COMMAND...: the least time of the command, or "failed".
seconds() {
    local stem=$1 input=/dev/null TIMEFORMAT='%3U %3S' run
    shift
    [[ -f $stem.stdin ]] && input=$stem.stdin
    : >"$scratch/times"
    for ((run = 0; run < ${REPEATS:-3}; run++)); do
        if ! { time timeout "${LIMIT:-120}" "$@" <"$input" >"$scratch/output" 2>/dev/null; } 2>>"$scratch/times" ||
            ! cmp -s "$scratch/output" "$stem.stdout"; then
            echo failed
            return
        fi
    done
    awk '{ printf "%.3f\n", $1 + $2 }' "$scratch/times" | sort -n | sed -n 1p
}

# time_cem FILE OPTION...
time_cem() {
    local file=$1
    shift
    if "$cem" build "$file" --target linux -o "$scratch/program" "${flags[@]}" "$@" -- "${arguments[@]}"; then
        seconds "${file%.*}" "$scratch/program"
    else
        echo failed
    fi
}

# time_ghc FILE LEVEL. GHC is slow to compile, so its executables are kept, by the contents of the sources.
time_ghc() {
    local file=$1 source=$1 level=$2 folder sources executable
    folder=$(dirname "$file")
    if [[ $file != *hs ]]; then
        source=$scratch/Main.hs
        "$(dirname "$cem")/tools/as-haskell" "$file" >"$source"
    fi
    sources=$({ "$ghc" --version && cat "$source" && find "$folder" -name '[A-Z]*.*hs' -exec cat {} +; } | sha256sum)
    executable=$cache/${sources%% *}$level
    mkdir -p "$cache"
    rm -rf "$scratch/objects"
    if [[ ! -x $executable ]] &&
        ! "$ghc" -v0 -w "$level" -rtsopts -i"$folder" -outputdir "$scratch/objects" -o "$executable" "$source" >&2; then
        echo failed
        return
    fi
    for nursery in "" -A8m; do
        GHCRTS=$nursery seconds "${file%.*}" "$executable" "${arguments[@]}"
    done | sort -n | awk '$1 != "failed" && !best { best = $1 } END { print best ? best : "failed" }'
}

# measure FILE: prints its name and its four times, with - for those that do not apply.
measure() {
    local file=$1 flags arguments times=(- - - -) name comparable=$ghc
    words_in flags "${file%.*}.flags"
    words_in arguments "${file%.*}.args"
    # A λ program becomes Haskell that prints an integer.
    [[ $file == *hs ]] || grep -qxE -- '-?[0-9]+' "${file%.*}.stdout" && [[ ${flags[*]} != *--io* ]] || comparable=
    [[ $wanted == *" cem "* ]] && times[0]=$(time_cem "$file" "${cem_flags[@]}")
    [[ $wanted == *" paper "* && $file != *hs ]] && times[1]=$(time_cem "$file" --scheme paper)
    [[ $wanted == *" O0 "* && $comparable ]] && times[2]=$(time_ghc "$file" -O0)
    [[ $wanted == *" O2 "* && $comparable ]] && times[3]=$(time_ghc "$file" -O2)
    name=$(basename "${file%.*}")
    echo "${name// /_} ${times[*]}"
}

# Adds the ratios to each line of times, and their geometric means and worst cases at the end. Fails if cem did.
tabulate() {
    awk -v title="$1" '
        function row(name, a, b, c, d, e, f, g) {
            printf "%-20s %8s %8s %8s %8s %10s %8s %8s\n", name, a, b, c, d, e, f, g
            fflush()
        }
        function ratio(column,    value) {
            if ($2 + 0 <= 0 || $column + 0 <= 0) return "-"
            value = $2 / $column
            logarithms[column] += log(value)
            counts[column]++
            if (value > worsts[column]) worsts[column] = value
            return sprintf("%.2f", value)
        }
        function mean(column) { return counts[column] ? sprintf("%.2f", exp(logarithms[column] / counts[column])) : "-" }
        function worst(column) { return counts[column] ? sprintf("%.2f", worsts[column]) : "-" }
        BEGIN { row(title, "cem", "paper", "ghc -O0", "ghc -O2", "cem/paper", "cem/-O0", "cem/-O2") }
        { row($1, $2, $3, $4, $5, ratio(3), ratio(4), ratio(5)); failures += $2 == "failed" || $3 == "failed" }
        END {
            row("geometric mean", "", "", "", "", mean(3), mean(4), mean(5))
            row("worst", "", "", "", "", worst(3), worst(4), worst(5))
            print ""
            exit failures || !NR
        }'
}

measure_all() {
    local file
    while IFS= read -rd '' file; do
        if [[ -f ${file%.*}.stdout && ! -f ${file%.*}.exit ]]; then measure "$file"; fi
    done < <(find "$(realpath -- "$1")" -type f -regex '.*\.\(l?hs\|lam\|blc8?\)' -print0 | sort -z)
}

(($#)) || set -- "$programs"/{lambda,church,haskell,speed,deep}
[[ $ghc ]] || echo "GHC is not in use, so there is nothing to compare with." >&2
status=0
for path; do
    measure_all "$path" | tabulate "$(basename -- "$path")" || status=1
done
exit $status
