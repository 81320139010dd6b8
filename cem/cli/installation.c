#include "cli/installation.h"

#include "support/arena.h"
#include "support/diagnostic.h"

#include <libgen.h>
#include <limits.h>
#include <stdlib.h>
#include <unistd.h>

const char *installed_path(const char *name) {
    static const char *const places[] = {"lib", "../lib/cem"};
    char self[PATH_MAX], folder[PATH_MAX];
    if (!realpath("/proc/self/exe", self)) error_fatal("cannot find the command's own file; is /proc mounted?");
    const char *home = dirname(self);
    for (int i = 0; i < COUNT_OF(places); i++)
        if (access(arena_format("%s/%s/linker.ld", home, places[i]), F_OK) == 0 &&
            realpath(arena_format("%s/%s", home, places[i]), folder))
            return arena_format("%s/%s", folder, name);
    error_fatal("the library and the kernel are neither in %s/%s nor in %s/%s", home, places[0], home, places[1]);
}
