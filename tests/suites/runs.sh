#!/usr/bin/env bash
# However a run ends, and whatever it did to the machine, the next run finds all as new.
# shellcheck source=tests/monitor_lib.sh
source "$(dirname "$0")/../monitor_lib.sh"
"$CEM" build "$ROOT"/tests/fixtures/{untidy.hs,answer.lam} -o suite.elf

# sweep NAME SHIFT STEP COUNT COMMAND RESULT: runs the command COUNT times, with deadlines STEP milliseconds apart. The
# kernel is told that its clock is a thousand times slower than it is, so that a millisecond is 1000 / 2^SHIFT
# instructions. Each run must time out or give the result, and the run after it, which has no deadline, the result.
sweep() {
    local i endings
    {
        printf '%64s\n@:do:stats\n' '' # The first bytes may be lost as the port's FIFO starts.
        for ((i = $3; i <= $3 * $4; i += $3)); do
            printf '@:do:%s\n' "set timeout=$((i / 1000)).$(printf %03d $((i % 1000)))" "$5" 'set timeout=0' "$5"
        done
        printf '@:do:%s\n' stats poweroff
    } >commands
    capture "${QEMU[@]}" -m 16M -icount "shift=$2,sleep=off" -serial stdio -kernel suite.elf \
        -append 'console=framed tsc-hz=1000000' <commands
    # Each answer becomes a letter: S for `set`, R for the result, and T for a timeout after no more than the result.
    endings=$(RESULT=$6 perl -ne 'BEGIN { $result = "$ENV{RESULT}\\n" }
        s/\\x3a/:/g;
        $out .= $1 if /:out:(.*)/;
        $err .= $1 if /:err:(.*)/;
        next unless /^@\w+:exit:(\d+)/;
        $status = $1;
        if ($out =~ /free memory: (\d+)/) { push @free, $1 }
        elsif ($status == 0 && $err eq "") { $letters .= $out eq "" ? "S" : $out eq $result ? "R" : "?" }
        else { $letters .= $status == 124 && index($result, $out) == 0 && $err =~ /^cem: timeout [^\\]*\\n$/ ? "T" : "?" }
        $out = $err = "";
        END {
            print $letters =~ /^(STSR)+(S[TR]SR)*(SRSR)+S$/ ? (length($letters) - 1) / 4 . " proper" : $letters;
            print ", losing memory" if $free[0] != $free[1];
        }' .out)
    check_equal "$1" "0 $4 proper" "$status $endings"
}

sweep "a deadline every 156 instructions of a short run" 5 5 500 'run answer' 42
"$CEM" build "$ROOT/tests/fixtures/untidy.hs" --target linux -o untidy
sweep "deadlines throughout a run that collects" 0 107 120 'run untidy work 4000' "$(./untidy work 4000)"

for timeout in 0.004 0.008; do
    capture "${QEMU[@]}" -icount shift=5,sleep=off -serial stdio -kernel suite.elf \
        -append "tsc-hz=1000000 timeout=$timeout stats profile run=answer"
    check_match "a boot whose deadline passes before its program starts: $timeout" '^0 cem: timeout.*cem: exit 124$' "$status $out"
done

# All that the kernel needs of the interrupt controllers and the serial port.
is_still_watched() {
    ask 'set timeout=0.05\r'
    answers "$1: the next deadline is kept" 'run untidy spin\r' 'timeout after.*exit 124'
    ask 'set timeout=0\r'
    interrupts "$1: Ctrl-C is heard" 'run untidy spin' spinning
}

mkfifo qemu.in qemu.out
exec {qemu_monitor}<>qemu.in
cat qemu.out >/dev/null &
boot_monitor -m 16M -serial chardev:line -monitor pipe:qemu -kernel suite.elf
for vector in 40 64 254; do
    answers "an interrupt at vector $vector is no fault" "run untidy interrupt $vector\r" 'survived.cem: exit 0'
done
is_still_watched "after stray interrupts"
for deed in mask-timer raise-priority mask-serial; do
    ask "run untidy $deed\r"
    is_still_watched "after $deed"
done
ask 'run untidy start-pit\r'
answers "a timer that a run started is shut out of the next" 'run untidy pic-mask\r' $'\n239\n'
interrupts "Ctrl-C stops a program that is always in the kernel" 'run untidy chatter' 'on and on'
press 'run untidy deaf\r'
eventually shows '^x'
answers "input that the port dropped fails the run" '\r' 'overran.*exit 125'

answers "an NMI ends a run" 'run untidy nmi\r' 'non-maskable interrupt in .*exit 125'
echo nmi >&"$qemu_monitor"
answers "and is nothing to the prompt" 'run answer\r' $'\n42\n'
answers "nor to a later NMI" 'run untidy nmi\r' 'non-maskable interrupt in .*exit 125'
echo 'mce 0 1 0xb200000000000000 0x5 0 0' >&"$qemu_monitor"
wait $!
check_match "a machine check is reported, and ends the boot" 'machine check.*cem: exit 125' "$(tail -n 12 screen)"

# unwired NAME QEMU-OPTION...: a port whose interrupt does not come where it usually does.
unwired() {
    local text
    text=$(seq -s , 400)
    boot_monitor -m 16M -kernel suite.elf "${@:2}"
    answers "$1: input is whole" "run untidy line\r$text\r" $'\n'"$text"$'\n'"$text"$'\ncem: exit 0'
    is_still_watched "$1"
    press 'poweroff\r'
    wait $!
}
unwired "with no 8259" -M microvm,pic=off,pit=off -serial chardev:line
unwired "on another line" -serial none -device isa-serial,chardev=line,irq=5
unwired "on a PCI card" -serial none -nodefaults -device pci-serial,chardev=line -append port=0xc010

check_run "an address that reads as zero is no port" 0 '' '' "${QEMU[@]}" -serial none -kernel suite.elf \
    -chardev null,id=zero -device isa-debugcon,iobase=0x305,readback=0,chardev=zero -append 'port=0x300 run=answer'

capture "${QEMU[@]}" -M microvm,pit=off -icount shift=0 -serial stdio -kernel suite.elf < <(printf 'info\rpoweroff\r')
check_match "with no PIT or ACPI timer the clock's rate is still found" 'TSC at (99[0-9]|100[0-9])\.' "$out"
