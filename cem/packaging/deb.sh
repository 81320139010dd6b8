#!/usr/bin/env bash
# deb.sh ROOT FOLDER: makes a Debian package in FOLDER of the cem that is installed below ROOT/usr.
set -euo pipefail
umask 022
root=$1 folder=$2
cem=$root/usr/bin/cem
version=$("$cem" --version | cut -d ' ' -f 2)

# The command needs the newest glibc that it has a symbol of. utf8proc's package is named after its interface.
glibc=$(objdump -p "$cem" | grep -o 'GLIBC_[0-9.]*$' | cut -d _ -f 2 | sort -V | tail -n 1)
utf8proc=$(objdump -p "$cem" | sed -n 's/.*libutf8proc\.so\./libutf8proc/p')

gzip -9n "$root/usr/share/man/man1/cem.1"
mkdir "$root/DEBIAN"
sed "s/@VERSION@/$version/; s/@GLIBC@/$glibc/; s/@UTF8PROC@/$utf8proc/; s/@KILOBYTES@/$(du -sk "$root" | cut -f 1)/" \
    "$(dirname "$0")/control" >"$root/DEBIAN/control"
dpkg-deb --root-owner-group -Zgzip --build "$root" "$folder/cem_${version}_amd64.deb"
