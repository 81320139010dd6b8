#include "support/table.h"

#include "support/arena.h"

#include <stdint.h>
#include <string.h>

typedef struct TableEntry {
    const void *key;
    void *value;
} TableEntry;

static TableEntry *find(const Table *table, const void *key) {
    size_t at = ((uintptr_t)key * 0x9E3779B97F4A7C15U) >> 32;
    for (;; at++) {
        TableEntry *entry = &table->entries[at & (table->capacity - 1)];
        if (entry->key == key || !entry->key) return entry;
    }
}

void *table_get(const Table *table, const void *key) { return table->count ? find(table, key)->value : NULL; }

void table_put(Table *table, const void *key, void *value) {
    if (2 * table->count >= table->capacity) {
        Table old = *table;
        table->capacity = old.capacity ? 4 * old.capacity : 16;
        table->entries = NEW_ARRAY(TableEntry, table->capacity);
        for (size_t i = 0; i < old.capacity; i++)
            if (old.entries[i].key) *find(table, old.entries[i].key) = old.entries[i];
    }
    TableEntry *entry = find(table, key);
    table->count += !entry->key;
    *entry = (TableEntry){key, value};
}

typedef struct Name {
    struct Name *same_hash;
    size_t length;
    char text[];
} Name;

const char *intern_bytes(const char *bytes, size_t length) {
    static Table by_hash;
    static unsigned generation;
    if (generation != arena_generation()) {
        by_hash = (Table){0};
        generation = arena_generation();
    }
    uintptr_t hash = 0xCBF29CE484222325U; // FNV-1a
    for (size_t i = 0; i < length; i++) hash = (hash ^ (unsigned char)bytes[i]) * 0x100000001B3U;
    const void *key = (const void *)(hash | 1);

    Name *first = table_get(&by_hash, key);
    for (Name *name = first; name; name = name->same_hash)
        if (name->length == length && memcmp(name->text, bytes, length) == 0) return name->text;
    Name *name = arena_alloc(sizeof(Name) + length + 1);
    name->same_hash = first;
    name->length = length;
    memcpy(name->text, bytes, length);
    table_put(&by_hash, key, name);
    return name->text;
}

const char *intern(const char *text) { return intern_bytes(text, strlen(text)); }
