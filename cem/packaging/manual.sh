#!/usr/bin/env bash
# manual.sh CEM: prints the man page. It is cem.1.in with the commands and options of the command's own help.
set -euo pipefail
cem=$1
version=$("$cem" --version)

as_roff() { sed 's/\\/\\e/g; s/-/\\-/g; s/λ/\\(*l/g'; }

usages() { "$cem" --help | grep '^  cem '; }

# A line of usage has its summary from the first word in lower case on.
commands() { usages | sed -E 's/^ +cem +([a-z]+) +(([^ a-z][^ ]* )+) *(.*)/.TP\n.B cem \1 \2\n\u\4./'; }

# Each option once, with the commands that take it.
options() {
    for command in $(usages | awk '{ print $2 }'); do
        "$cem" "$command" --help | sed -nE "s/^  (-[^ ]+( [^ ]+)?)  +(.*)/\1\t\u\3\t$command/p"
    done | awk -F '\t' '
        { entry = ".TP\n.B " $1 "\n" $2 }
        entry in takers { takers[entry] = takers[entry] ", " $3; next }
        { takers[entry] = $3; entries[++count] = entry }
        END { for (i = 1; i <= count; i++) print entries[i] ".\n.I [" takers[entries[i]] "]" }'
}

while IFS= read -r line; do
    case $line in
    @COMMANDS@) commands | as_roff ;;
    @OPTIONS@) options | as_roff ;;
    *) printf '%s\n' "${line/@VERSION@/$version}" ;;
    esac
done <"$(dirname "$0")/cem.1.in"
