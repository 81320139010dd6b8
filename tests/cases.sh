# shellcheck shell=bash
# cases.sh: lib.sh, and what the suites that try `cem test` itself have in common.
# shellcheck source=tests/lib.sh
source "$(dirname "${BASH_SOURCE[0]}")/lib.sh"

# new_case NAME SOURCE [EXTENSION CONTENTS]...
new_case() {
    local stem=$1 i
    mkdir -p "$(dirname "$stem")"
    printf '%s\n' "$2" >"$stem.lam"
    for ((i = 3; i < $#; i += 2)); do printf %b "${*:i+1:1}" >"$stem.${!i}"; done
}

# After `capture`: an o for each case that passed, and an n for each that did not.
verdicts() { grep -aE '^(not )?ok' .out | cut -c 1 | tr -d '\n'; }

# boot_on_pty IMAGE: starts QEMU as the job $!, and sets $device to its serial line.
boot_on_pty() {
    "${QEMU[@]}" -kernel "$1" -serial pty >"$1.announced" 2>&1 &
    eventually grep -qs /dev/pts "$1.announced"
    device=$(grep -o '/dev/pts/[0-9]*' "$1.announced")
    exec 9<"$device" # Once the line has been closed, QEMU looks only every second for the next client.
}
