#!/usr/bin/env bash
# One disc image boots as a CD and as a USB stick, under BIOS and UEFI.
# shellcheck source=tests/lib.sh
source "$(dirname "$0")/../lib.sh"
probe=$ROOT/tests/fixtures/probe.hs
name="it's \$a; \"b\".txt"
echo inside >"$name"
: >empty
"$CEM" build "$probe" --target iso --file "$name" --file empty -o probe.iso -- read 1 "$name" empty
expected=$'1\n"inside\\n"\n""\ncem: exit 0'

cd=(-cdrom probe.iso -boot d)
usb=(-drive "if=none,id=stick,format=raw,readonly=on,file=probe.iso" -device qemu-xhci -device "usb-storage,drive=stick,bootindex=0")
uefi=(-bios /usr/share/ovmf/OVMF.fd)

shutdown='paused (shutdown)'
is_off() { echo 'info status' && grep -qsF "$shutdown" monitor; }

# boots NAME QEMU-OPTION...: it must give the right answer and power off. Its last screen is kept in NAME.ppm.
boots() {
    local name=$1
    rm -f serial monitor
    # shellcheck disable=SC2094
    { eventually is_off; printf '%s\n' "screendump $name.ppm" quit; } |
        "${QEMU[@]}" -no-shutdown -m 256M -monitor stdio -serial file:serial "${@:2}" >monitor
    check_equal "$name" "$expected $shutdown" \
        "$(tail -c $((${#expected} + 1)) serial) $(grep -aoF "$shutdown" monitor | head -n 1)"
}

boots bios-cd "${cd[@]}"
boots bios-usb "${usb[@]}"
boots uefi-cd "${uefi[@]}" "${cd[@]}"
boots uefi-usb -M q35 "${uefi[@]}" "${usb[@]}"

lit=$(tail -n +4 uefi-cd.ppm | tr -d '\0' | wc -c)
check "the screen shows a few lines of text" test "$lit" -gt 600 -a "$lit" -lt 6000
check "the screen is the same under both firmwares" cmp bios-cd.ppm uefi-cd.ppm

mkdir elsewhere
cp "$name" empty elsewhere
(cd elsewhere && umask 077 && TZ=Asia/Tokyo "$CEM" build "$probe" --target iso --file "$name" --file empty -o probe.iso \
    -- read 1 "$name" empty)
check "the disc is the same when made later and elsewhere" cmp probe.iso elsewhere/probe.iso

check_run "cem run boots a disc" 3 leaving '^$' "$CEM" run "$probe" --target iso -- exit 3

cp "$ROOT/tests/fixtures/answer.lam" "a 'b' \$c.lam"
"$CEM" build "a 'b' \$c.lam" "$ROOT/tests/fixtures/answer.lam" --target iso -o menu.iso
rm -f serial
# shellcheck disable=SC2094
{ eventually grep -qs 'Run answer' serial && printf '\016\r'; } | "${QEMU[@]}" -serial stdio -cdrom menu.iso >serial
check_match "the menu has an entry for each program" $'Serial monitor.*Run a \'b\' \\$c.*Run answer.*42\ncem: exit 0' "$(cat serial)"
