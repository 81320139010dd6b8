#!/usr/bin/env bash
# Random programs from fixed seeds. TERMS, PROGRAMS and SEED make a longer or another run.
# shellcheck source=tests/lib.sh
source "$(dirname "$0")/../lib.sh"
tools=$ROOT/build/tools

check "the machines agree on random terms" "$tools/terms" "${SEED:-1}" "${TERMS:-500}"
check "native code agrees on random terms" "$tools/terms" "${SEED:-1}" "${TERMS:-250}" "$CEM"
# GHC is a further judge where it is installed.
mapfile -t runghc < <(command -v runghc)
check "random Haskell prints the same at each level" \
    "$tools/haskell-programs" "${SEED:-1}" "${PROGRAMS:-6}" "$CEM" "${runghc[@]}"
