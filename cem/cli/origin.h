// origin.h: what a program was made from, as a text that an image keeps and the monitor's `origin` gives back.
// docs/serial-protocol.md has the format. No path of this machine is in it, so an image is the same from any folder.
#pragma once
#include "cli/options.h"

// A mistake in the program, or a file that cannot be read, is fatal.
const char *origin_of(const char *path, const Options *options);

// The line for one --file.
const char *origin_of_given_file(const char *given, const Options *options);
