// table.h: interned names, and hash tables keyed by address.
#pragma once
#include <stddef.h>

// Equal texts give the same pointer, so a name can be compared with == and be a table's key.
const char *intern(const char *text);
const char *intern_bytes(const char *bytes, size_t length);

// A table starts as {0}. A missing key reads as NULL.
typedef struct {
    struct TableEntry *entries;
    size_t count, capacity;
} Table;

void *table_get(const Table *table, const void *key);
void table_put(Table *table, const void *key, void *value);
