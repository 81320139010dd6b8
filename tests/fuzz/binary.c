// binary.c: any bytes as a .blc file, with bits and with bytes after the term, and as a .blc8 file.
#include "tests/fuzz/lambda_term.h"

static const Source *as_text(const Source *file) { return source_from_text(file->path, file->text, file->length); }

static void read_with_bits(const Source *file) { translate_both_ways(lambda_decode_blc(as_text(file), IO_BITS)); }

static void read_with_bytes(const Source *file) { lambda_decode_blc(as_text(file), IO_BYTES); }

static void read_packed(const Source *file) { translate_both_ways(lambda_decode_blc8(file)); }

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length) {
    const Source file = {.path = "input", .text = (const char *)bytes, .length = length};
    attempt(read_with_bits, &file);
    attempt(read_with_bytes, &file);
    attempt(read_packed, &file);
    return 0;
}
