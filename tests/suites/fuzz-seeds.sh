#!/usr/bin/env bash
# Every target of `make fuzz` holds on its seeds, among which are the inputs that once failed.
# shellcheck source=tests/lib.sh
source "$(dirname "$0")/../lib.sh"

for source in "$ROOT"/tests/fuzz/*.c; do
    target=$(basename "$source" .c)
    mapfile -t seeds < <(project_make "list-seeds-$target")
    capture "$(dirname "$CEM")/fuzz/$target-replay" "${seeds[@]/#/"$ROOT/"}"
    if ((status == 0)); then pass "$target"; else fail "$target" "status $status" "$(tail -n 8 <<<"$err")"; fi
done
