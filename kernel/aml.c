// Telling code from data would take an interpreter. So each place that has the name's four letters is tried, and
// passed over unless all the bytes around it spell a definition.
#include "kernel/aml.h"

#include <string.h>

enum { OP_ZERO = 0x00, OP_ONE = 0x01, OP_ONES = 0xFF, OP_NAME = 0x08, OP_PACKAGE = 0x12, OP_VARIABLE_PACKAGE = 0x13 };
enum { PREFIX_BYTE = 0x0A, PREFIX_WORD = 0x0B, PREFIX_DOUBLE_WORD = 0x0C, PREFIX_QUAD_WORD = 0x0E, PREFIX_ROOT = '\\' };
enum { NAME_BYTES = 4, SLEEP_TYPE_MASK = 7 };

typedef struct {
    const uint8_t *at, *end;
} Reader;

static bool read_bytes(Reader *reader, size_t count, uint64_t *value) {
    if (count > (size_t)(reader->end - reader->at)) return false;
    *value = 0;
    memcpy(value, reader->at, count);
    reader->at += count;
    return true;
}

// integer = ZERO | ONE | ONES | prefix, then as many bytes as that says
static bool read_integer(Reader *reader, uint64_t *value) {
    if (!read_bytes(reader, 1, value)) return false;
    switch (*value) {
    case OP_ZERO:
    case OP_ONE: return true;
    case OP_ONES: *value = UINT64_MAX; return true;
    case PREFIX_BYTE: return read_bytes(reader, 1, value);
    case PREFIX_WORD: return read_bytes(reader, 2, value);
    case PREFIX_DOUBLE_WORD: return read_bytes(reader, 4, value);
    case PREFIX_QUAD_WORD: return read_bytes(reader, 8, value);
    default: return false;
    }
}

// Reads a package's length, which counts its own bytes too, and ends the reader there. The top two bits of the first
// byte tell how many more there are. If any, they continue from its lowest four bits.
static bool enter_package(Reader *reader) {
    const uint8_t *start = reader->at;
    uint64_t first, more;
    if (!read_bytes(reader, 1, &first) || !read_bytes(reader, first >> 6, &more)) return false;
    size_t length = first >> 6 ? more << 4 | (first & 0xF) : first;
    if (length < (size_t)(reader->at - start) || length > (size_t)(reader->end - start)) return false;
    reader->end = start + length;
    return true;
}

// package = PACKAGE length byte element* | VARIABLE_PACKAGE length integer element*
static bool read_sleep_types(Reader reader, uint8_t types[2]) {
    uint64_t op, count, first, second;
    if (!read_bytes(&reader, 1, &op) || (op != OP_PACKAGE && op != OP_VARIABLE_PACKAGE)) return false;
    if (!enter_package(&reader)) return false;
    if (!(op == OP_PACKAGE ? read_bytes(&reader, 1, &count) : read_integer(&reader, &count))) return false;
    if (!read_integer(&reader, &first)) return false;
    if (reader.at == reader.end)
        second = first >> 8; // A lone integer holds both, a byte for each.
    else if (!read_integer(&reader, &second))
        return false;
    types[0] = first & SLEEP_TYPE_MASK;
    types[1] = second & SLEEP_TYPE_MASK;
    return true;
}

// definition = NAME [ROOT] name package
static bool is_being_defined(const uint8_t *code, const uint8_t *name) {
    if (name > code && name[-1] == PREFIX_ROOT) name--;
    return name > code && name[-1] == OP_NAME;
}

bool aml_find_off_state(const uint8_t *code, size_t length, uint8_t sleep_types[2]) {
    const uint8_t *end = code + length;
    for (const uint8_t *name = code; (name = memmem(name, end - name, "_S5_", NAME_BYTES)); name++)
        if (is_being_defined(code, name) && read_sleep_types((Reader){name + NAME_BYTES, end}, sleep_types))
            return true;
    return false;
}
