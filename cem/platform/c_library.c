// c_library.c: what Debian's GMP and utf8proc expect of glibc, where musl lacks it or would need an operating system.
// The system's headers are left out, for these definitions need none of their types.
#include "runtime/heap.h"
#include "runtime/runtime.h"

// GMP's mpn layer allocates only working memory, and frees it in the opposite order.
void *malloc(size_t size) { return heap_scratch(size); }

void free(void *piece) {
    if (piece) heap_scratch_free(piece);
}

static _Noreturn void library_failed(const char *how) { runtime_stop(STATUS_MACHINE, "a C library %s", how); }

void *realloc(void *piece, size_t size) {
    if (piece) library_failed("tried to resize its working memory");
    return malloc(size);
}

void abort(void) { library_failed("gave up"); }

int raise(int signal) {
    (void)signal;
    library_failed("raised a signal");
}

void __stack_chk_fail(void) { library_failed("overran its stack frame"); }

char *getenv(const char *name) {
    (void)name;
    return NULL;
}

// GMP prints only just before it gives up.
void *const stderr = NULL;

int __fprintf_chk(void *stream, int checks, const char *format, ...) {
    (void)stream, (void)checks;
    runtime_stop(STATUS_MACHINE, "a C library gave up: %s", format);
}
