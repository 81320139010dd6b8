#include "kernel/platform.h"

#include "kernel/clock.h"
#include "kernel/console.h"
#include "kernel/files.h"
#include "kernel/loader.h"
#include "kernel/main.h"
#include "kernel/region.h"

#include <string.h>

// From linker.ld: the runtime's variables, and room for the first values of those that have one.
extern char runtime_data_start[], runtime_data_end[], runtime_zeroed_start[], runtime_zeroed_end[], runtime_data_copy[];

static size_t committed;
static uint64_t busy_at_start;
static Streams streams;
static Region recording = REGION_IN_SLOT(REGION_REPLAY);
static size_t replayed;
static bool gave_hardware;

void platform_begin_run(Streams how) {
    memcpy(runtime_data_copy, runtime_data_start, runtime_data_end - runtime_data_start);
    gave_hardware = false;
    streams = how;
    replayed = 0;
    busy_at_start = clock_busy();
}

void platform_end_run(void) {
    paging_unback(ARENA_START, ARENA_END - ARENA_START);
    memcpy(runtime_data_start, runtime_data_copy, runtime_data_end - runtime_data_start);
    memset(runtime_zeroed_start, 0, runtime_zeroed_end - runtime_zeroed_start);
    committed = 0;
    streams = STREAMS_LIVE;
}

void platform_forget_input(void) { region_resize(&recording, 0); }

uint64_t platform_nanoseconds(void) { return clock_busy() - busy_at_start; }

// Memory

size_t platform_memory_free(void) {
    size_t available = paging_free_bytes(), allowed = round_down(settings.memory, PAGE_BYTES) - committed;
    return settings.memory && allowed < available ? allowed : available;
}

bool platform_commit(uintptr_t start, size_t size) {
    UNSTOPPABLE;
    if (size > platform_memory_free() || !paging_back(start, size)) return false;
    committed += size;
    return true;
}

void platform_release(uintptr_t start, size_t size) {
    UNSTOPPABLE;
    paging_unback(start, size);
    committed -= size;
}

// Streams

int64_t platform_open(const char *path, OpenMode mode) {
    UNSTOPPABLE;
    return files_open(path, mode);
}

int64_t platform_close(int64_t stream) {
    UNSTOPPABLE;
    return stream < FIRST_FILE_STREAM ? 0 : files_close(stream);
}

static int64_t read_standard_input(void *bytes, size_t capacity) {
    if (streams == STREAMS_REPLAYING) {
        size_t count = region_read(&recording, replayed, bytes, capacity);
        replayed += count;
        return (int64_t)count;
    }
    size_t count = console_read(bytes, capacity);
    if (streams == STREAMS_RECORDING && !region_write(&recording, recording.length, bytes, count)) return ERROR_FULL;
    return (int64_t)count;
}

int64_t platform_read(int64_t stream, void *bytes, size_t capacity) {
    UNSTOPPABLE;
    return stream == STREAM_IN ? read_standard_input(bytes, capacity) : files_read(stream, bytes, capacity);
}

// A replay repeats what the first run wrote on stderr, so only the message with which it is stopped would be new. The
// status tells of that.
int64_t platform_write(int64_t stream, const void *bytes, size_t length) {
    UNSTOPPABLE;
    if (stream >= FIRST_FILE_STREAM) return files_write(stream, bytes, length);
    if (streams == STREAMS_LIVE || (streams == STREAMS_RECORDING && stream == STREAM_ERROR))
        console_write(stream, bytes, length);
    return (int64_t)length;
}

int64_t platform_seek(int64_t stream, int64_t offset, SeekOrigin origin) { return files_seek(stream, offset, origin); }

int64_t platform_resize(int64_t stream, int64_t size) {
    UNSTOPPABLE;
    return files_resize(stream, size);
}

// Whoever watches an unframed line wants each line as it comes.
bool platform_is_terminal(int64_t stream) {
    if (stream > STREAM_ERROR || streams != STREAMS_LIVE) return false;
    return console_mode() != CONSOLE_FRAMED || settings.terminals >> stream & 1;
}

// Hardware

bool platform_has_hardware(void) { return gave_hardware = true; }

bool platform_gave_hardware(void) { return gave_hardware; }

const MemoryRange *platform_memory_range(size_t index) {
    return index < (size_t)loader.memory_count ? &loader.memory[index] : NULL;
}

bool platform_map_device(uintptr_t start, size_t size) {
    UNSTOPPABLE;
    return paging_map_physical(start, size);
}
