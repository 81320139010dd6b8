#!/usr/bin/env bash
# How a boot ends: through ACPI, without it, and with a status for whoever started QEMU.
# shellcheck source=tests/lib.sh
source "$(dirname "$0")/../lib.sh"
"$CEM" build "$ROOT/tests/fixtures/answer.lam" -o answer.elf
"$CEM" build "$ROOT/tests/fixtures/probe.hs" -o probe.elf

answer=$'42\ncem: exit 0'
stays_on=$'\ncem: this machine cannot be powered off, and has halted'
as_hardware=(-cpu 'qemu64,-hypervisor')
slow_counter=tsc-hz=20000000 # Far below the truth, which shortens the kernel's waits.

# settle COMMAND QEMU-OPTION...: boots until the machine is off, or has halted after printing $LAST_WORDS or else its
# status. Then it gives the command to QEMU's monitor. Sets $state to `running` or `paused`, and $out to the serial
# line's text. A reset is not taken for the end, unless an option says so.
has_settled() {
    grep -qs "${LAST_WORDS:-cem: exit}" serial && printf 'info %s\n' registers status && grep -q 'HLT=1\|paused' monitor
}
settle() {
    rm -f serial
    : >monitor
    # shellcheck disable=SC2094
    { eventually has_settled; printf '%s\n' 'info status' "$1" quit; } |
        "${QEMU[@]}" -action reboot=reset,shutdown=pause -monitor stdio -serial file:serial "${@:2}" >monitor
    state=$(grep -aoE 'status: [a-z]+' monitor | tail -n 1 | cut -c 9-) out=$(<serial)
}

# ACPI as firmware has it. These count as hardware, so that nothing but ACPI can turn them off.

for machine in pc q35 microvm pc-i440fx-1.6; do
    settle '' -M $machine "${as_hardware[@]}" -kernel answer.elf 2>warnings
    check_equal "ACPI turns $machine off" "paused $answer" "$state $out"
done

# ACPI as the specification allows it

place=0x91000 # Among the places where a BIOS may leave them.
make_tables() { perl "$ROOT/tests/fixtures/acpi-tables.pl" $place "$@" >tables; }
with_tables=(-M 'microvm,acpi=off' -m 8M -device "loader,file=tables,addr=$place,force-raw=on" -kernel answer.elf
    -device isa-debug-exit -append "$slow_counter")

# writes NAME EXPECTED TABLE-OPTION...: what PM1a, PM1b and the sleep control register hold in the end.
writes() {
    make_tables "${@:3}"
    settle "xp /3hx $((place + 0xf00))" "${with_tables[@]}" "${as_hardware[@]}"
    check_equal "$1" "$2" "$(grep -aoE '91f00:( 0x[0-9a-f]{4}){3}' monitor | cut -c 8-)"
}
s5=5f53355f # The name.
five_and_six="08 $s5 12 06 02 0a05 0a06" # Name(_S5_, Package(2) {5, 6})
written='0x3403 0x3a00 0x0000' untouched='0x1c03 0x0200 0x0000'

writes "the long fields are used, and the other bits are kept" "$written" dsdt="$five_and_six"
writes "words and double words" "$written" dsdt="08 $s5 12 0a 02 0b0500 0c06000000"
writes "quad words, in a package of variable size with a long length" "$written" \
    dsdt="08 5c $s5 13 4601 0a02 0e0500000000000000 0e0600000000000000"
writes "the constants One and Ones" '0x2403 0x3e00 0x0000' dsdt="08 $s5 12 04 02 01 ff"
writes "one integer for both registers" "$written" dsdt="08 $s5 12 05 01 0b0506"
writes "an SSDT, after a mere mention and a package that is cut short" "$written" \
    dsdt="70 $s5 12 04 02 01 01  08 $s5 12 3f 02 01 01" ssdt="$five_and_six"
writes "a hardware-reduced machine has only its own register written" '0x1c03 0x0200 0x0034' \
    dsdt="$five_and_six" flags=100000
writes "a table with a wrong checksum is passed over" "$written" dsdt="08 $s5 12 04 02 01 01" ssdt="$five_and_six" spoil=DSDT
writes "the short list serves if the long one is spoilt" "$written" dsdt="$five_and_six" spoil=XSDT
writes "a spoilt FADT is not acted on" "$untouched" dsdt="$five_and_six" spoil=FACP
check_equal "and a real machine then says that it stays on" "running $answer$stays_on" "$state $out"

make_tables dsdt="$five_and_six" control=0000020000000000
settle 'info tlb' "${with_tables[@]}" -cpu qemu64,-hypervisor,phys-bits=44
check "a register at 2 TB is reached" grep -qE '^ffff820000000000: 0+20000000000 ..PD' monitor

# Without ACPI

for machine in pc microvm; do
    bare=(-M "$machine,acpi=off" -kernel answer.elf -append "$slow_counter")
    check_run "$machine ends without ACPI" 0 "$answer" '' "${QEMU[@]}" -serial stdio "${bare[@]}"
    LAST_WORDS=halted settle '' "${bare[@]}" # The BIOS halts now and then too.
    check_equal "$machine does not run the program again if it comes back from the reset" \
        "running $answer$stays_on" "$state $out"
done
settle '' -M pc,acpi=off "${as_hardware[@]}" -no-reboot -kernel answer.elf
check_equal "a real machine is never reset" "running $answer$stays_on" "$state $out"

# Lingering

settle '' "${as_hardware[@]}" -kernel answer.elf -append linger=1000
check_equal "a PC leaves its screen on though it has a serial port" "running $answer" "$state $out"
check_run "a virtual machine with a serial port does not" 0 "$answer" '' \
    "${QEMU[@]}" -serial stdio -kernel answer.elf -append linger=1000
capture "${QEMU[@]}" -serial stdio "${as_hardware[@]}" -kernel answer.elf -append 'linger=1000 monitor' \
    < <(eventually grep -qs 'cem> ' .out && echo poweroff)
check_equal "nor does a PC that is told to power off" 0 "$status"

# The status

# exits NAME EXPECTED PROGRAM-STATUS QEMU-OPTION...
exits() {
    capture "${QEMU[@]}" -serial stdio -kernel probe.elf -append "-- exit $3" "${@:4}"
    check_equal "$1" "$2 cem: exit $3" "$status ${out##*$'\n'}"
}
exits "isa-debug-exit passes a failure on" 3 1 -device isa-debug-exit
exits "so it does at the customary port, and 128 does not become 0" 1 128 -device isa-debug-exit,iobase=0xf4,iosize=4
exits "success stays 0" 0 0 -device isa-debug-exit -device isa-debug-exit,iobase=0xf4,iosize=4
exits "a real machine's ports are left alone" 0 1 -device isa-debug-exit "${as_hardware[@]}"

# The manual's command, on a terminal, with the probe's arguments in place of its own.
cp probe.elf hello.elf
by_hand=$(sed -n '/^qemu-system-x86_64 -kernel hello.elf/,/^```/p' "$ROOT/docs/booting.md" | sed "\$d; s/-- first.*'/-- spin'/")
# shellcheck disable=SC2094
{ eventually grep -qs spinning typed && printf '\3' && eventually grep -qs 'cem: exit' typed; } |
    timeout 100 script -qec "$by_hand -nic none" /dev/null >typed
check_match "with the manual's command, Ctrl-C ends the run and QEMU tells of it" '^5 .*cem: exit 130' "$? $(<typed)"
