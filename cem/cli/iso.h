// iso.h: a disc image with GRUB, which boots from a CD or a USB stick under BIOS and UEFI.
#pragma once
#include "cli/given_files.h"

// The kernel and the result are in the workspace. With no programs, the kernel is booted with no choice made.
const char *iso_make(const char *kernel, Names programs, GivenFiles modules);
