# shellcheck shell=bash
# monitor_lib.sh: talking to a booted monitor as a person would. The machine's output must go to the file `screen`, and
# the descriptor $keyboard must lead to its input.
# shellcheck source=tests/lib.sh
source "$(dirname "${BASH_SOURCE[0]}")/lib.sh"

# boot_monitor QEMU-OPTION...: starts QEMU with a serial port called `line`, and waits for the prompt.
boot_monitor() {
    rm -f keys && mkfifo keys && : >screen
    "${QEMU[@]}" -chardev stdio,id=line "$@" <keys >screen &
    exec {keyboard}>keys
    await_first_prompt
}

await_first_prompt() {
    prompts=0 seen=0
    await_answer
}

at_prompt() { (($(grep -ac '^cem> ' screen) > prompts)); }
shows() { tail -c +$((seen + 1)) screen | grep -aq "$1"; }

# press KEYS: in the notation of printf's %b.
press() { printf %b "$1" >&"$keyboard"; }

# Waits for the next prompt, and sets $answer to what came since the last.
await_answer() {
    eventually at_prompt
    answer=$(tail -c +$((seen + 1)) screen | tr -d '\r\0')
    prompts=$(grep -ac '^cem> ' screen) seen=$(stat -c %s screen)
}

# ask KEYS
ask() {
    press "$1"
    await_answer
}

# answers NAME KEYS PATTERN
answers() {
    ask "$2"
    check_match "$1" "$3" "$answer"
}

# interrupts NAME COMMAND SIGN: once the run has printed SIGN, Ctrl-C must end it.
interrupts() {
    press "$2\r"
    eventually shows "$3"
    answers "$1" '\003' 'interrupted in .*cem: exit 130'
}
