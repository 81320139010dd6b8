#include "kernel/acpi.h"

#include "kernel/loader.h"
#include "kernel/paging.h"

#include <string.h>

typedef struct __attribute__((packed)) {
    char signature[8];
    uint8_t checksum, maker[6], revision;
    uint32_t short_list; // The RSDT. What follows is there from revision 2 on.
    uint32_t length;
    uint64_t long_list; // The XSDT.
} RootPointer;

typedef struct __attribute__((packed)) {
    char signature[4];
    uint32_t length;
    uint8_t unused[28], body[];
} Table;

// Offsets in the FADT.
enum {
    FADT_DSDT = 40,
    FADT_COMMAND_PORT = 48,
    FADT_ENABLE_COMMAND = 52,
    FADT_CONTROL_PORTS = 64,
    FADT_TIMER_PORT = 76,
    FADT_LONG_DSDT = 140,
    FADT_SLEEP_CONTROL = 244,
};
enum { AML_BYTE_PREFIX = 0x0A, AML_PACKAGE = 0x12 };

Acpi acpi;

static const RootPointer *search(uintptr_t start, uintptr_t end) {
    enum { CHECKED_BYTES = 20 };
    for (const uint8_t *at = (const uint8_t *)start; at < (const uint8_t *)end; at += 16) {
        if (memcmp(at, "RSD PTR ", 8) != 0) continue;
        uint8_t sum = 0;
        for (int i = 0; i < CHECKED_BYTES; i++) sum += at[i];
        if (sum == 0) return (const RootPointer *)at;
    }
    return NULL;
}

// A BIOS leaves it in its ROM, or in its data just below the screen's memory.
static const RootPointer *find_root_pointer(void) {
    const RootPointer *root = loader.acpi_pointer;
    if (!root) root = search(0xE0000, 0x100000);
    return root ? root : search(0x80000, 0xA0000);
}

static const Table *map_table(uintptr_t address) {
    const Table *table = (const Table *)address;
    bool mapped = address && paging_map_physical(address, sizeof *table) && paging_map_physical(address, table->length);
    return mapped ? table : NULL;
}

// Tables have grown over the years, so a field may lie past the end. Then it is 0.
static uint64_t field(const Table *table, size_t offset, size_t size) {
    uint64_t value = 0;
    if (offset + size <= table->length) memcpy(&value, (const char *)table + offset, size);
    return value;
}

static const Table *find_table(const char *signature) {
    const RootPointer *root = find_root_pointer();
    if (!root) return NULL;
    size_t entry_bytes = root->revision >= 2 && root->long_list ? 8 : 4;
    const Table *list = map_table(entry_bytes == 8 ? root->long_list : root->short_list);
    for (size_t offset = sizeof *list; list && offset < list->length; offset += entry_bytes) {
        const Table *table = map_table(field(list, offset, entry_bytes));
        if (table && memcmp(table->signature, signature, sizeof table->signature) == 0) return table;
    }
    return NULL;
}

void acpi_start(void) {
    const Table *fadt = find_table("FACP");
    if (!fadt) return;
    uint64_t long_dsdt = field(fadt, FADT_LONG_DSDT, 8);
    acpi = (Acpi){.timer_port = field(fadt, FADT_TIMER_PORT, 4),
                  .control_ports = {field(fadt, FADT_CONTROL_PORTS, 4), field(fadt, FADT_CONTROL_PORTS + 4, 4)},
                  .sleep_control = {.is_port = field(fadt, FADT_SLEEP_CONTROL, 1),
                                    .address = field(fadt, FADT_SLEEP_CONTROL + 4, 8)},
                  .command_port = field(fadt, FADT_COMMAND_PORT, 4),
                  .enable_command = field(fadt, FADT_ENABLE_COMMAND, 1),
                  .definitions = long_dsdt ? long_dsdt : field(fadt, FADT_DSDT, 4)};
}

// Instead of interpreting AML, look for the bytes of `Name(_S5_, Package(n) {a, b, ...})`.
bool acpi_find_off_state(uint8_t sleep_types[2]) {
    static const char pattern[] = {'_', 'S', '5', '_', AML_PACKAGE};
    const Table *dsdt = map_table(acpi.definitions);
    const uint8_t *at = dsdt ? memmem(dsdt, dsdt->length, pattern, sizeof pattern) : NULL;
    if (!at) return false;
    at += sizeof pattern;
    at += 1 + (*at >> 6) + 1; // The length, whose top bits count its further bytes, and the number of elements.
    for (int i = 0; i < 2; i++) {
        if (*at == AML_BYTE_PREFIX) at++;
        sleep_types[i] = *at++;
    }
    return true;
}
