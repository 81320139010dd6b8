// The root pointer leads to a list of tables. The FADT among them gives the registers and the DSDT. That, and any
// SSDTs in the list, hold bytecode.
#include "kernel/acpi.h"

#include "kernel/aml.h"
#include "kernel/loader.h"
#include "kernel/paging.h"

#include <string.h>

typedef struct __attribute__((packed)) {
    char signature[8];
    uint8_t checksum, maker[6], revision;
    uint32_t short_list; // The RSDT. What follows is there from revision 2 on, with a checksum over the whole.
    uint32_t length;
    uint64_t long_list; // The XSDT.
    uint8_t long_checksum, unused[3];
} RootPointer;

typedef struct __attribute__((packed)) {
    char signature[4];
    uint32_t length;
    uint8_t unused[28], body[];
} Table;

// Offsets in the FADT. A LONG field, which the specification names with X_, replaces the short one if it is usable.
enum {
    FADT_DSDT = 40,
    FADT_COMMAND_PORT = 48,
    FADT_ENABLE_COMMAND = 52,
    FADT_CONTROL_A = 64,
    FADT_CONTROL_B = 68,
    FADT_TIMER = 76,
    FADT_FLAGS = 112,
    FADT_LONG_DSDT = 140,
    FADT_LONG_CONTROL_A = 172,
    FADT_LONG_CONTROL_B = 184,
    FADT_LONG_TIMER = 208,
    FADT_SLEEP_CONTROL = 244,
};
enum { FLAG_HARDWARE_REDUCED = 1 << 20 };
enum { REGISTER_SPACE = 0, REGISTER_ADDRESS = 4 }; // Offsets in the long form of a register.
enum { SPACE_MEMORY, SPACE_PORTS };
enum { LARGEST_TABLE_BYTES = 16 << 20 }; // Far beyond any real one: a longer length is damage.

Acpi acpi;

static const Table *list, *fadt;
static size_t list_entry_bytes;

static bool sums_to_zero(const void *bytes, size_t length) {
    uint8_t sum = 0;
    for (size_t i = 0; i < length; i++) sum += ((const uint8_t *)bytes)[i];
    return sum == 0;
}

static bool is_root_pointer(const RootPointer *root) {
    return root && memcmp(root->signature, "RSD PTR ", sizeof root->signature) == 0 &&
           sums_to_zero(root, offsetof(RootPointer, length));
}

static const RootPointer *search(uintptr_t start, uintptr_t end) {
    for (uintptr_t at = start; at < end; at += 16)
        if (is_root_pointer((const RootPointer *)at)) return (const RootPointer *)at;
    return NULL;
}

// A BIOS leaves it in its ROM, or in its data just below the screen's memory.
static const RootPointer *find_root_pointer(void) {
    const RootPointer *root = paging_map_device(loader.acpi_pointer, sizeof *root);
    if (!is_root_pointer(root)) root = search(0xE0000, 0x100000);
    return root ? root : search(0x80000, 0xA0000);
}

// NULL unless there is a sound table of that kind.
static const Table *table_at(uintptr_t address, const char *signature) {
    const Table *table = paging_map_device(address, sizeof *table);
    if (!table || memcmp(table->signature, signature, sizeof table->signature) != 0) return NULL;
    if (table->length < sizeof *table || table->length > LARGEST_TABLE_BYTES) return NULL;
    table = paging_map_device(address, table->length);
    return table && sums_to_zero(table, table->length) ? table : NULL;
}

// Tables have grown over the years, so a field may lie past the end. Then it is 0.
static uint64_t field(const Table *table, size_t offset, size_t size) {
    uint64_t value = 0;
    if (offset + size <= table->length) memcpy(&value, (const char *)table + offset, size);
    return value;
}

static void find_list(const RootPointer *root) {
    if (root->revision >= 2 && sums_to_zero(root, sizeof *root)) list = table_at(root->long_list, "XSDT");
    list_entry_bytes = list ? 8 : 4;
    if (!list) list = table_at(root->short_list, "RSDT");
}

static size_t listed_count(void) { return list ? (list->length - sizeof *list) / list_entry_bytes : 0; }

static const Table *listed_table(size_t index, const char *signature) {
    return table_at(field(list, sizeof *list + index * list_entry_bytes, list_entry_bytes), signature);
}

// A register in any other space, such as a PCI device's, is of no use to us.
static AcpiRegister long_register(size_t offset) {
    uint64_t space = field(fadt, offset + REGISTER_SPACE, 1), address = field(fadt, offset + REGISTER_ADDRESS, 8);
    bool usable = space == SPACE_MEMORY || (space == SPACE_PORTS && address <= UINT16_MAX);
    return (AcpiRegister){space == SPACE_PORTS, usable ? address : 0};
}

static AcpiRegister either_register(size_t long_offset, size_t short_offset) {
    AcpiRegister found = long_register(long_offset);
    return found.address ? found : (AcpiRegister){true, field(fadt, short_offset, 4)};
}

void acpi_start(void) {
    const RootPointer *root = find_root_pointer();
    if (root) find_list(root);
    for (size_t i = 0; !fadt && i < listed_count(); i++) fadt = listed_table(i, "FACP");
    if (!fadt) return;
    if (field(fadt, FADT_FLAGS, 4) & FLAG_HARDWARE_REDUCED) {
        acpi.sleep_control = long_register(FADT_SLEEP_CONTROL);
        return;
    }
    AcpiRegister timer = either_register(FADT_LONG_TIMER, FADT_TIMER);
    acpi = (Acpi){.timer_port = timer.is_port ? timer.address : field(fadt, FADT_TIMER, 4),
                  .controls = {either_register(FADT_LONG_CONTROL_A, FADT_CONTROL_A),
                               either_register(FADT_LONG_CONTROL_B, FADT_CONTROL_B)},
                  .command_port = field(fadt, FADT_COMMAND_PORT, 4),
                  .enable_command = field(fadt, FADT_ENABLE_COMMAND, 1)};
}

static bool defines_off_state(const Table *table, uint8_t sleep_types[2]) {
    return table && aml_find_off_state(table->body, table->length - sizeof *table, sleep_types);
}

// In the order in which the tables are loaded, for a name cannot be defined again.
bool acpi_find_off_state(uint8_t sleep_types[2]) {
    if (!fadt) return false;
    const Table *dsdt = table_at(field(fadt, FADT_LONG_DSDT, 8), "DSDT");
    if (!dsdt) dsdt = table_at(field(fadt, FADT_DSDT, 4), "DSDT");
    if (defines_off_state(dsdt, sleep_types)) return true;
    for (size_t i = 0; i < listed_count(); i++)
        if (defines_off_state(listed_table(i, "SSDT"), sleep_types)) return true;
    return false;
}
