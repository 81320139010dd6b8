// installation.h: finding the Haskell library, the kernel and the runtime, relative to the command itself.
#pragma once

// The absolute path of a file in build/lib or PREFIX/lib/cem.
const char *installed_path(const char *name);
