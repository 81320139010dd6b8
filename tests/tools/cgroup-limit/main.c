// cgroup-limit ROOT: prints the memory limit that a Linux executable would find if ROOT held its /proc and /sys.
//
// A tool is linked with the command's code, of which this is no part.
#include "linux/cgroup.c" // NOLINT(bugprone-suspicious-include)

#include <stdio.h>

int main(int count, char **words) {
    if (count != 2) return fputs("usage: cgroup-limit ROOT\n", stderr), 2;
    size_t limit = cgroup_memory_limit(words[1]);
    return (limit == SIZE_MAX ? puts("none") : printf("%zu\n", limit)) < 0;
}
