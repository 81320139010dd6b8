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

# Asks QEMU's own monitor about a machine that has finished and stays on.
inspect() {
    rm -f serial
    { eventually grep -qs 'cem: exit' serial && printf '%s\n' "$1" quit; } |
        "${QEMU[@]}" -monitor stdio -serial file:serial -m 8M -kernel answer.elf -append stay | tr -d '\r'
}
inspect 'info tlb' | grep -E '^[0-9a-f]{16}: ' >pages
check_equal "no page is both writable and executable" "some 0" "$(grep -q ' X.*W$' pages && echo some) $(grep -c ' -.*W$' pages)"
holes=$(awk -F: '/^00000000001|^00000000002|^00000000003|^00000000000/ { n++ } END { print 1024 - n }' pages)
check_equal "page 0 and a guard below each of the four stacks are unmapped" "5 0" "$holes $(grep -c '^0\{16\}' pages)"
check_match "output is on the VGA screen" '0x0734 0x0732' "$(inspect 'xp /2hx 0xb8000')"

timeout 60 "$CEM" run "$ROOT/tests/fixtures/answer.lam" --gdb >debugged 2>advice </dev/null &
eventually grep -qs 'target remote' advice
capture bash -c "$(tail -n 1 advice) -batch -ex backtrace -ex delete -ex continue"
wait $!
check_match "a debugger can stop the kernel, and sees names" '^0 42 .*runtime_run.*kernel_main' "$? $(cat debugged) $out"

mkdir refusing
cat >refusing/qemu-system-x86_64 <<END
#!/bin/sh
case "\$*" in *"-accel kvm"*) echo tried >"$PWD/kvm" && exit 1 ;; esac
exec "$(command -v qemu-system-x86_64)" "\$@"
END
chmod +x refusing/*
: >kvm
check_run "a machine whose KVM fails still runs programs" 0 42 '' \
    env PATH="$PWD/refusing:$PATH" "$CEM" run "$ROOT/tests/fixtures/answer.lam"
check_equal "KVM is tried only where the processor supports it" \
    "$([[ -w /dev/kvm ]] && grep -qwE 'vmx|svm' /proc/cpuinfo && echo tried)" "$(cat kvm)"
