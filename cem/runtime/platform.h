// platform.h: all that the runtime asks of bare metal or of a host system.
#pragma once
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

// Memory. The addresses from ARENA_START to ARENA_END are the runtime's to lay out. None is usable until committed.
#define PAGE_BYTES 4096UL
#define ARENA_START (1UL << 40)
#define ARENA_END ((1UL << 44) + (1UL << 40))

// How many more bytes could be committed now.
size_t platform_memory_free(void);
// Backs whole pages, none of them committed yet, with writable memory of any contents. On failure nothing changes.
bool platform_commit(uintptr_t start, size_t size);
// Gives back whole pages, all of them committed.
void platform_release(uintptr_t start, size_t size);

// Streams and files. A failure is a negative PlatformError.
enum { STREAM_IN, STREAM_OUT, STREAM_ERROR };
typedef enum { OPEN_READ, OPEN_WRITE, OPEN_APPEND, OPEN_READ_WRITE } OpenMode;
typedef enum { FROM_START, FROM_HERE, FROM_END } SeekOrigin;
typedef enum {
    ERROR_NO_SUCH_FILE = -1,
    ERROR_NOT_GIVEN = -2, // No such file, where only files given with --file exist.
    ERROR_PERMISSION = -3,
    ERROR_IS_FOLDER = -4,
    ERROR_FULL = -5,
    ERROR_NOT_SEEKABLE = -6,
    ERROR_OTHER = -7,
} PlatformError;

int64_t platform_open(const char *path, OpenMode mode);
int64_t platform_close(int64_t stream);
// Waits for at least one byte. 0 means the end.
int64_t platform_read(int64_t stream, void *bytes, size_t capacity);
// Returns `length` once all are written.
int64_t platform_write(int64_t stream, const void *bytes, size_t length);
// Returns the new position.
int64_t platform_seek(int64_t stream, int64_t offset, SeekOrigin origin);
int64_t platform_resize(int64_t stream, int64_t size);
bool platform_is_terminal(int64_t stream);

// Processor time since some moment before the run. Cheap enough to call around each collection.
uint64_t platform_nanoseconds(void);

// The machine itself, for System.Hardware. A host system has none to offer.
typedef struct {
    uint64_t start, size;
    uint32_t kind; // As in the firmware's map: 1 is usable RAM.
} MemoryRange;

bool platform_has_hardware(void);
// The firmware's memory map. NULL past its end.
const MemoryRange *platform_memory_range(size_t index);
// Makes these physical addresses usable as they are. Page 0 and the guards of stacks stay unmapped.
bool platform_map_device(uintptr_t start, size_t size);
