#!/usr/bin/env bash
# The serial monitor, as a person would use it.
# shellcheck source=tests/monitor_lib.sh
source "$(dirname "$0")/../monitor_lib.sh"
"$CEM" build "$ROOT"/tests/fixtures/{probe.hs,answer.lam} -o suite.elf

boot_monitor -m 32M -serial chardev:line -kernel suite.elf
answers "help" 'help\r' 'list.*run NAME.*bench NAME.*stats.*info.*poweroff'
answers "list" 'list\r\n' $'\nprobe\nanswer\n'
answers "info" 'info\n' 'CPU: .*\(emulated\).*memory: 32 MB.*clock: TSC at [0-9.]+ MHz, measured'
answers "run, with quoted arguments" 'run probe arguments "a b" c\r' $'\n<a b>\n<c>\ncem: exit 0'
answers "an unknown command" 'frobnicate\r' 'unknown command .frobnicate'
answers "an unknown program" 'run nothing\r' 'no program .nothing'
answers "Backspace, Ctrl-W and Ctrl-U" 'junk\025run wrong\027answé\177er\r' $'\n42\n'
answers "the arrow keys, Home and Delete" 'xrun anwer\033[D\033[D\033[Ds\033[H\033[3~\r' $'\n42\n'
answers "other keys do nothing" 'run ans\033[15~\033[1;5Pwer\r' $'\n42\n'
answers "history" '\033[A\r' $'\n42\n'
answers "input, up to Ctrl-D" 'run probe copy\rabx\177c\r\004' $'\nabc\ncem: exit 0'
answers "bench" 'bench answer\r' 'answer, 5 runs, emulated: minimum [0-9]+ us'

answers "stats" 'stats\r' 'runs: [0-9]+.free memory: [0-9]+ bytes.*allocated'
free=$(grep 'free memory' <<<"$answer")

answers "an error" 'run probe error\r' 'on purpose.*cem: exit 1'
answers "an exhausted heap" 'run probe hoard\r' 'heap.*cem: exit 251'
answers "a CPU fault" 'run probe poke 0\r' 'page fault.*cem: exit 125'
press 'run probe spin\r'
eventually shows spinning
answers "Ctrl-C" '\003' 'interrupted in Main.walkForever.cem: exit 130'
answers "a setting" 'set timeout=0.2\r' '^set timeout=0.2.cem> $'
answers "a timeout" 'run probe spin\r' 'timeout .* in Main.walkForever.cem: exit 124'
answers "a timeout while waiting for input" 'run probe ask\r' 'timeout.*cem: exit 124'
answers "a bad setting" 'set timeout=soon\r' 'cannot set .timeout=soon'
answers "a setting of the boot" 'set baud=9600\r' 'only on the kernel.s command line'
answers "the shortest timeout" 'set timeout=0.0001\r' 'cem> $'
answers "is not taken for none" 'set\r' 'timeout=0.001 '
answers "no timeout" 'set timeout=0\r' 'cem> $'

for _ in {1..500}; do press 'run answer\rrun probe write file\r'; done
prompts=$((prompts + 999))
await_answer
check_equal "a thousand runs" 1000 "$(grep -c '^cem: exit 0' <<<"$answer")"
answers "none of these runs lost memory" 'stats\r' "$free"
answers "files do not outlive their run" 'run probe read 1 file\r' '--file.*cem: exit 1'

press 'poweroff\r'
wait $!
check_equal "poweroff" 0 $?

capture "${QEMU[@]}" -serial stdio -kernel suite.elf -append console=plain \
    < <(printf 'run probe copy\n%s\n\004' first second && echo poweroff)
check_match "on a plain console each run has input of its own" $'first\ncem: exit 0.*second\ncem: exit 0' "$out"
