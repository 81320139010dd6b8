// command_line.h: the settings on the kernel's command line. QEMU starts that line with the image's file name,
// unquoted, and GRUB does not. Where a name with spaces ends cannot be told, so words that are no settings are passed
// over.
#pragma once
#include "platform/settings.h"

// Rewrites `line`, into which the settings then point. Returns the first word that was surely meant as a setting but is
// none, or NULL.
const char *command_line_apply(Settings *settings, char *line, bool starts_with_file_name);
