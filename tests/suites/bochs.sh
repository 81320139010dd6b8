#!/usr/bin/env bash
# The disc on a second emulator. Bochs shows what QEMU hides: its x87 overflows, its serial port takes time and
# overruns, and its timers can expire at once.
# shellcheck source=tests/monitor_lib.sh
source "$(dirname "$0")/../monitor_lib.sh"
if ! command -v bochs >/dev/null; then
    skip "Bochs" "it is not installed"
    exit
fi

# boot_bochs DISC: its serial line is the pseudo-terminal `near`.
boot_bochs() {
    cat >bochsrc <<END
megs: 64
cpu: model=corei7_haswell_4770, ips=20000000, reset_on_triple_fault=0, ignore_bad_msrs=0
romimage: file=/usr/share/bochs/BIOS-bochs-latest
vgaromimage: file=/usr/share/bochs/VGABIOS-lgpl-latest
ata0-master: type=cdrom, path=$1, status=inserted
boot: cdrom
com1: enabled=1, mode=term, dev=far
display_library: sdl2
sound: driver=dummy
speaker: enabled=0
clock: sync=none
panic: action=fatal
log: bochs.log
END
    echo continue >go
    SDL_VIDEODRIVER=dummy timeout -s KILL 300 bochs -q -f bochsrc -rc go </dev/null >bochs.out 2>&1 &
    bochs=$!
}

socat pty,link=near,rawer pty,link=far,rawer &
eventually test -e near -a -e far

mkdir cases
cp "$ROOT"/programs/examples/{factorial,rot13,sieve}.* cases
cp "$ROOT/tests/fixtures/untidy.hs" cases
echo 'tangent 1' >cases/untidy.args
echo 1.5574077246549023 >cases/untidy.stdout
"$CEM" test cases --target iso -o cases.iso

boot_bochs cases.iso
exec {keyboard}<>near
cat <&"$keyboard" >screen &
reader=$!
await_first_prompt

answers "Bochs is known for an emulator" 'info\r' 'CPU: .*\(emulated\).*TSC at (19\.9|20\.0).* measured'
answers "a run, with input" 'run untidy line\rhello\r' $'hello\nhello\ncem: exit 0'
interrupts "Ctrl-C" 'run untidy spin' spinning

# Each of these stops the x87 at another point, with some of its registers in use.
tangents=
for milliseconds in 11 13 17 19 23 29 31 37 41 43 47 53; do
    ask "set timeout=0.0$milliseconds\r"
    ask 'run untidy sines\r'
    [[ $answer == *'exit 124'* ]] || tangents+=" no timeout:"
    ask 'set timeout=0\r'
    ask 'run untidy tangent 1\r'
    tangents+=$(sed -n 2p <<<"$answer")$'\n'
done
check_equal "timeouts leave nothing in the floating-point unit" "12 1.5574077246549023" "$(uniq -c <<<"${tangents%?}" | xargs)"

ask 'set stats timeout=0.02\r'
answers "a deadline that passes while the figures are printed" 'run untidy tangent 1\r' 'allocated_bytes.*exit (0|124)'
ask 'set stats=off timeout=0\r'

text=$(seq -s , 700)
answers "a long line at the port's full speed" "run untidy line\r$text\r" $'\n'"$text"$'\n'"$text"$'\ncem: exit 0'
press 'run untidy spin\r'
eventually shows spinning
head -c 40000 /dev/zero | tr '\0' x >&"$keyboard"
answers "Ctrl-C gets past more input than there is room for" '\003' 'interrupted in .*exit 130'
answers "the loss is reported" '\r' 'overran'

kill "$reader"
capture "$CEM" test cases --serial near
check_equal "cem test runs its cases over the serial line" "0 4" "$status $(grep -c '^ok' <<<"$out")"
printf 'spin' >cases/untidy.args
capture "$CEM" test cases/untidy.hs --serial near --timeout 0.2
check_match "and fails one that overruns its time" '^1 .*not ok.*timeout' "$status $out"

press '\003poweroff\r'
wait "$bochs"
check "the machine powers off through ACPI" grep -qi 'ACPI control: soft power off' bochs.log bochs.out
