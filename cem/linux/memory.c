// memory.c: the arena as one reservation of addresses, whose pages are opened and closed.
#include "linux/cgroup.h"
#include "linux/linux.h"
#include "runtime/platform.h"

#include <sys/mman.h>
#include <sys/sysinfo.h>

// A large page is zeroed whole when first touched, which only pays for a program that has shown some appetite.
enum { LARGE_PAGES_FROM_BYTES = 2 << 20 };

// More would only make an endless recursion slow to be reported.
#define LARGEST_DEFAULT_BYTES (4UL << 30)

static size_t limit, committed;
static bool large_pages;

static bool reserve(uintptr_t start, size_t size, int placement) {
    int flags = MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE | placement;
    return mmap((void *)start, size, PROT_NONE, flags, -1, 0) == (void *)start;
}

// An eighth is left to the system, so that a leak is reported by us before the kernel kills the process.
static size_t default_limit(void) {
    struct sysinfo system;
    size_t ram = sysinfo(&system) == 0 ? system.totalram * system.mem_unit : SIZE_MAX,
           allowed = cgroup_memory_limit("");
    size_t share = (allowed < ram ? allowed : ram) / 8 * 7;
    return share < LARGEST_DEFAULT_BYTES ? share : LARGEST_DEFAULT_BYTES;
}

bool linux_memory_start(void) {
    limit = (linux_settings.memory ? linux_settings.memory : default_limit()) & -PAGE_BYTES;
    return reserve(ARENA_START, ARENA_END - ARENA_START, MAP_FIXED_NOREPLACE);
}

size_t platform_memory_free(void) { return limit - committed; }

bool platform_commit(uintptr_t start, size_t size) {
    if (size > platform_memory_free() || mprotect((void *)start, size, PROT_READ | PROT_WRITE) != 0) return false;
    committed += size;
    if (!large_pages && committed > LARGE_PAGES_FROM_BYTES) {
        madvise((void *)ARENA_START, ARENA_END - ARENA_START, MADV_HUGEPAGE);
        large_pages = true;
    }
    return true;
}

void platform_release(uintptr_t start, size_t size) {
    madvise((void *)start, size, MADV_DONTNEED);
    mprotect((void *)start, size, PROT_NONE);
    committed -= size;
}

bool platform_has_hardware(void) { return false; }

const MemoryRange *platform_memory_range(size_t index) {
    (void)index;
    return NULL;
}

bool platform_map_device(uintptr_t start, size_t size) {
    (void)start, (void)size;
    return false;
}
