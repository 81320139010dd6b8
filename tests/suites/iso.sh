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
    { eventually is_off; printf '%s\n' "screendump $name.ppm" 'info tlb' quit; } |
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
check_equal "the screen has the size that was asked for" "1024 768" "$(sed -n '2{p;q}' uefi-cd.ppm)"
# QEMU shows the flag that asks for it as T. At three or four bytes each, the pixels fill one large page and some small ones.
check_match "writes to the pixels are combined, and no others" '^1 (64|256)$' \
    "$(grep -acE '^[0-9a-f: ]{35}X-P..-T-W' monitor) $(grep -acE '^[0-9a-f: ]{35}X--..-T-W' monitor)"

# refuses PROCESSOR: the message must be on the screen, whose mode GRUB has chosen.
refuses() {
    rm -f serial
    { eventually grep -qs 'cem: exit 125' serial; printf '%s\n' 'screendump refusal.ppm' quit; } |
        "${QEMU[@]}" -no-shutdown -monitor stdio -serial file:serial -cpu "$1" "${cd[@]}" >/dev/null
    local lit
    lit=$(tail -n +4 refusal.ppm | tr -d '\0' | wc -c)
    check "a disc shows why $1 will not do" test "$lit" -gt 2000 -a "$lit" -lt 9000
}
refuses qemu64,-nx
refuses qemu32

cat >Overlap.hs <<'END'
import System.Hardware

-- For each range that the firmware keeps, tells whether the padding has been loaded over its start.
main :: IO ()
main = memoryMap >>= mapM_ check . filter (\range -> show (rangeKind range) == "AcpiStorage")
  where
    check range = peek64 (rangeStart range) >>= \word -> putStrLn (if word == 0x5555555555555555 then "lost" else "kept")
END
head -c 9M /dev/zero | tr '\0' U >$'pad\rding' # A file with such a name cannot be a module, so it goes into the image.
capture "$CEM" run Overlap.hs --target iso --firmware uefi --file $'pad\rding'
check_equal "a large image is not loaded over the memory that UEFI keeps" "0 kept" "$status $(sort -u <<<"$out")"
check_run "the memory that a large image needs allows for its address" 251 '' 'at least --memory 3[67]M' \
    "$CEM" run "$ROOT/tests/fixtures/answer.lam" --file $'pad\rding' --memory 20M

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
