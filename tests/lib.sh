# shellcheck shell=bash
# lib.sh: what every script in tests/suites sources. A script prints TAP lines through the functions below, and runs in
# an empty folder of its own that is removed afterwards.
#
#   $CEM    the command under test
#   $ROOT   the top of the checkout

set -u
ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
CEM=$(realpath "${CEM:-$ROOT/build/cem}")
SCRATCH=$(mktemp -d)
checks=0 failures=0

finish() {
    local status=$? job
    for job in $(jobs -p); do kill "$job" 2>/dev/null; done
    rm -rf "$SCRATCH"
    ((checks == 0)) || echo "1..$checks"
    exit $((status ? status : failures > 0))
}
trap finish EXIT
cd "$SCRATCH" || exit

# pass NAME
pass() {
    checks=$((checks + 1))
    echo "ok - $1"
}

# skip NAME REASON: for what cannot be tried on this machine. It counts neither as passed nor as failed.
skip() {
    checks=$((checks + 1))
    echo "ok - $1 # SKIP $2"
}

# fail NAME [DETAIL...]
fail() {
    checks=$((checks + 1)) failures=$((failures + 1))
    echo "not ok - $1"
    shift
    printf '%s\n' "$@" | head -n 40 | cut -c 1-300 | cat -v | sed 's/^/# /'
}

# check NAME COMMAND...: the command must succeed.
check() {
    local name=$1
    shift
    if "$@" >"$SCRATCH/.log" 2>&1; then pass "$name"; else fail "$name" "failed: $*" "$(cat -v "$SCRATCH/.log")"; fi
}

# check_equal NAME EXPECTED ACTUAL
check_equal() {
    if [[ $2 == "$3" ]]; then pass "$1"; else fail "$1" "expected: $2" "found: $3"; fi
}

# check_match NAME PATTERN TEXT: the pattern is an extended regular expression.
check_match() {
    if [[ $3 =~ $2 ]]; then pass "$1"; else fail "$1" "expected to match: $2" "found: $3"; fi
}

# capture COMMAND...: runs it for at most two minutes, and sets $status, $out and $err.
capture() {
    timeout -k 5 120 "$@" >"$SCRATCH/.out" 2>"$SCRATCH/.err"
    status=$? out=$(tr -d '\0' <"$SCRATCH/.out") err=$(tr -d '\0' <"$SCRATCH/.err")
}

# check_run NAME STATUS STDOUT STDERR-PATTERN COMMAND...: stdout is compared without its final newlines.
check_run() {
    local name=$1 expected_status=$2 expected_out=$3 pattern=${4:-.*}
    shift 4
    capture "$@"
    if [[ $status == "$expected_status" && $out == "$expected_out" && $err =~ $pattern ]]; then
        pass "$name"
    else
        fail "$name" "command: $*" "status $status, expected $expected_status" "stdout: $out" \
            "expected: $expected_out" "stderr: $err" "expected to match: $pattern"
    fi
}

# eventually COMMAND...: tries it until it succeeds, for at most a minute.
eventually() {
    local deadline=$((SECONDS + 60))
    until "$@"; do
        ((SECONDS < deadline)) || return 1
        sleep 0.05
    done
}

# QEMU as a user would start it by hand, with no window and no network.
# shellcheck disable=SC2034
QEMU=(timeout 100 qemu-system-x86_64 -display none -nic none -monitor none -no-reboot)

# all_bytes COUNT: that many bytes, running through every value.
all_bytes() { perl -e 'print chr($_ * 7 % 256) for 1 .. $ARGV[0]' "$1"; }

# project_make ARGUMENT...: a quiet make in the checkout, which takes nothing over from a make that runs the tests.
project_make() { env -u MAKEFLAGS -u MAKELEVEL make -s -C "$ROOT" "$@"; }
