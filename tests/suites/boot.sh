#!/usr/bin/env bash
# An image booted by hand, on machines that differ in the ways that trip kernels up.
# shellcheck source=tests/lib.sh
source "$(dirname "$0")/../lib.sh"
"$CEM" build "$ROOT/tests/fixtures/answer.lam" -o answer.elf
"$CEM" build "$ROOT/tests/fixtures/probe.hs" -o probe.elf -- arguments default
"$CEM" build "$ROOT/tests/fixtures/probe.hs" -o probe --target linux

# boots NAME EXPECTED IMAGE QEMU-OPTION...: it must print that, report status 0 and power off.
boots() { check_run "$1" 0 "$2"$'\ncem: exit 0' '' "${QEMU[@]}" -serial stdio -kernel "${@:3}"; }

check "a small image is at most 256 KB" test "$(stat -c %s answer.elf)" -le 262144
for machine in pc q35; do
    for memory in 8M 3584M 6G; do
        count=$([[ $memory == 8M ]] && echo 20000 || echo 2000000)
        boots "$machine with $memory" $((count / 2)) probe.elf -M $machine -m $memory -append "-- hold $count"
    done
done
boots "microvm" 42 answer.elf -M microvm
boots "no PIT" 42 answer.elf -M pc,pit=off
boots "no PIT and no ACPI timer" 42 answer.elf -M microvm,pit=off
check_run "another port and speed" 0 $'42\ncem: exit 0' '' \
    "${QEMU[@]}" -serial null -serial stdio -kernel answer.elf -append 'port=0x2f8 baud=9600'
check_run "no serial port" 0 '' '' "${QEMU[@]}" -serial none -kernel probe.elf -append '-- copy'

# Without its multiboot header, QEMU starts an image through PVH.
without_multiboot() { perl -0777 -pe 's/\x02\xb0\xad\x1b/\0\0\0\0/' "$1"; }
without_multiboot probe.elf >pvh.elf
echo inside >given
for machine in pc q35 microvm microvm,pic=off,pit=off,rtc=off; do
    boots "PVH on $machine, with a command line and a module that has no name" $'50000\n"inside\\n"' pvh.elf \
        -M "$machine" -initrd given -append '-- read 100000 module'
done
check_run "PVH with no command line, and nothing but ACPI to end it" 0 $'<default>\ncem: exit 0' '' \
    "${QEMU[@]}" -serial stdio -kernel pvh.elf -M microvm -cpu qemu64,-hypervisor

head -c 8M /dev/zero >padding
"$CEM" build "$ROOT/tests/fixtures/answer.lam" --file padding -o large.elf
without_multiboot large.elf >large-pvh.elf
boots "a large image" 42 large.elf -m 40M
boots "a large image through PVH" 42 large-pvh.elf -m 40M

head -c 32M /dev/zero | tr '\0' '\245' >junk
boots "RAM full of junk" 100000 probe.elf -append '-- hold 200000' \
    -m 32M -object memory-backend-file,id=ram,size=32M,mem-path=junk -M memory-backend=ram

boots "default arguments" '<default>' probe.elf
cp probe.elf "it's a name.elf"
boots "arguments on the command line" $'<a b>\n<>\n<c>' "it's a name.elf" -append "run=probe -- arguments \"a b\" '' c"
for name in monitor "a=b's run of.elf"; do
    cp probe.elf "$name"
    boots "an image's name is no setting: $name" '<a>' "$name" -append '-- arguments a'
done
check_run "a bad setting is named" 0 $'cem: ignoring `baud=fast` on the command line\n42\ncem: exit 0' '' \
    "${QEMU[@]}" -serial stdio -kernel answer.elf -append baud=fast
check_run "a status ends an unfinished line" 0 $'leaving\ncem: exit 200' '' \
    "${QEMU[@]}" -serial stdio -kernel probe.elf -append '-- exit 200'
check_run "an unknown program" 0 $'cem: there is no program `other` in this image\ncem: exit 2' '' \
    "${QEMU[@]}" -serial stdio -kernel answer.elf -append run=other

boots "input that waits before boot, up to Ctrl-D" abc probe.elf -append '-- copy' < <(printf 'abc\n\004more')
all_bytes 1000000 >bytes
check_run "1 MB of all bytes while the program is busy" 0 "$(./probe sum 1000000 <bytes)" '^$' \
    "$CEM" run "$ROOT/tests/fixtures/probe.hs" -- sum 1000000 <bytes
boots "a burst larger than the queue" "$(./probe sum 50000 <bytes)" probe.elf -append '-- sum 50000' < <(head -c 50000 bytes)

capture "${QEMU[@]}" -serial stdio -kernel probe.elf -append 'profile -- numbers'
check_equal "floats and big integers under a fast timer are as on Linux" "$(./probe numbers)" "$(head -n 2 .out)"

capture "${QEMU[@]}" -serial stdio -kernel probe.elf -append '-- poke 1052672'
check_match "code cannot be written" 'page fault.*address 0x101000.*exit 125' "$out"

capture "${QEMU[@]}" -serial stdio -kernel probe.elf -cpu qemu64,phys-bits=36 -append "-- poke $((1 << 36))"
check_match "an address beyond the processor's width is an error, not a fault" 'poke.*exit 1$' "$out"

# inspect COMMAND QEMU-OPTION...: asks QEMU's own monitor about a machine that has finished and stays on.
inspect() {
    rm -f serial
    { eventually grep -qs 'cem: exit' serial && printf '%s\n' "$1" quit; } |
        "${QEMU[@]}" -monitor stdio -serial file:serial -m 8M -kernel answer.elf -append stay "${@:2}" | tr -d '\r'
}
inspect 'info tlb' | grep -E '^[0-9a-f]{16}: ' >pages
check_equal "no page is both writable and executable" "some 0" "$(grep -q ' X.*W$' pages && echo some) $(grep -c ' -.*W$' pages)"
holes=$(awk -F: '/^00000000001|^00000000002|^00000000003|^00000000000/ { n++ } END { print 1024 - n }' pages)
check_equal "page 0 and a guard below each of the five stacks are unmapped" "6 0" "$holes $(grep -c '^0\{16\}' pages)"
check_match "output is on the VGA screen" '0x0734 0x0732' "$(inspect 'xp /2hx 0xb8000')"

nasm -o uncached.rom "$ROOT/tests/fixtures/uncached-range.asm"
perl -0777 -pi -e 'substr($_, -1) = chr(-unpack("%8C*") & 255)' uncached.rom
inspect 'info tlb' -m 16M -option-rom uncached.rom >pages
check_equal "a large page is not used across two memory types, but is beside them" "512 1" \
    "$(grep -c '^0000000000[67]' pages) $(grep -c '^0000000000[89]' pages)"

refusal=$'cem: this needs a 64-bit processor with the no-execute bit\ncem: exit 125'
for processor in qemu64,-nx Nehalem,-nx; do
    check_run "$processor is refused" 0 "$refusal" '' "${QEMU[@]}" -serial stdio -kernel answer.elf -cpu $processor
done
screen=$(inspect 'xp /2hx 0xb8000' -cpu qemu32 -trace serial_update_parameters -D line)
check_match "a 32-bit processor is refused on the screen, and on a line that is set up for it" \
    "0x0763 0x0765.*baudrate=115200 parity='N' data=8 stop=1 $refusal" "$screen $(tail -n 1 line) $(<serial)"

# kinds SETTINGS QEMU-OPTION...: the frames of a boot.
kinds() {
    "${QEMU[@]}" -serial stdio -kernel answer.elf -append "console=framed $1" "${@:2}" | cut -s -d: -f2 | uniq | xargs
}
check_equal "a client is greeted before it is told that start-up failed" "hello err exit" "$(kinds '' -cpu qemu64,-nx)"
check_equal "with late-hello it is greeted only if start-up succeeds" "err exit, hello out exit" \
    "$(kinds late-hello -cpu qemu64,-nx), $(kinds late-hello)"

timeout 60 "$CEM" run "$ROOT/tests/fixtures/answer.lam" --gdb >debugged 2>advice </dev/null &
eventually grep -qs 'target remote' advice
capture bash -c "$(tail -n 1 advice) -batch -ex backtrace -ex delete -ex continue"
wait $!
check_match "a debugger can stop the kernel, and sees names" '^0 42 .*runtime_run.*kernel_main' "$? $(cat debugged) $out"

# The command finds this QEMU first. It notes each request for KVM, and gives a processor on which start-up fails late
# in place of the accelerator that $FAILING names.
mkdir failing
cat >failing/qemu-system-x86_64 <<END
#!/bin/bash
words=("\${@/#kvm/tcg}")
[[ \$* != *"-accel kvm"* ]] || echo tried >>"$PWD/kvm"
[[ \$* != *"-accel \$FAILING"* ]] || words+=(-cpu qemu64,-nx)
exec "$(command -v qemu-system-x86_64)" "\${words[@]}"
END
chmod +x failing/*
run_failing=(env PATH="$PWD/failing:$PATH" "$CEM" run "$ROOT/tests/fixtures/answer.lam")
FAILING=tcg check_run "the command tells why start-up failed" 125 '' '^cem: this needs a 64-bit' "${run_failing[@]}" --no-kvm

: >kvm
FAILING=kvm capture "${run_failing[@]}"
fallback="a start-up that fails under KVM is made again without it"
restraint="KVM is not tried where the processor does not support it"
if [[ -w /dev/kvm ]] && grep -qwE 'vmx|svm' /proc/cpuinfo; then
    check_equal "$fallback" "0 42 tried" "$status $out $(<kvm)"
    skip "$restraint" "this one does"
else
    skip "$fallback" "there is no KVM here"
    check_equal "$restraint" "0 42 " "$status $out $(<kvm)"
fi
