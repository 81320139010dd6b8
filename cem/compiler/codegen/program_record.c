#include "compiler/codegen/program_record.h"

#include "runtime/layout.h"
#include "support/table.h"

#include <string.h>

int driver_for(IoMode io) { return io == IO_VALUE ? DRIVER_VALUE : io == IO_BITS ? DRIVER_BITS : DRIVER_BYTES; }

void assembly_bytes(Buffer *assembly, const char *bytes, size_t length) {
    enum { PER_LINE = 32 };
    for (size_t i = 0; i < length; i++) {
        buffer_printf(assembly, i % PER_LINE ? ",%u" : "db %u", (unsigned char)bytes[i]);
        if (i + 1 == length || (i + 1) % PER_LINE == 0) buffer_put(assembly, '\n');
    }
}

// The label of a zero-terminated text, which is written once however often it is asked for.
static const char *text_label(Table *labels, Buffer *texts, const char *text) {
    text = intern(text);
    char *label = table_get(labels, text);
    if (label) return label;
    label = arena_format("..@text%zu", labels->count);
    table_put(labels, text, label);
    buffer_printf(texts, "%s: ", label);
    assembly_bytes(texts, text, strlen(text) + 1);
    return label;
}

void program_record_write(const ProgramRecord *record, Buffer *assembly) {
    static const char *const drivers[] = {[DRIVER_ACTION] = "runtime_perform",
                                          [DRIVER_VALUE] = "lambda_print_value",
                                          [DRIVER_BITS] = "lambda_print_bits",
                                          [DRIVER_BYTES] = "lambda_print_bytes"};
    Table labels = {0};
    Buffer texts = {0};
    buffer_puts(assembly, "section .rodata\nalign 8\nprogram@code_names:\n");
    const char *previous = NULL;
    vec_each (code, record->code) {
        const char *name = text_label(&labels, &texts, code->name);
        if (name != previous) buffer_printf(assembly, "dd %s, %s\n", code->label, name);
        previous = name;
    }
    buffer_printf(assembly, "dd %s, 0\nprogram@constructor_names:\n", record->code_end);
    vec_each (name, record->constructor_names) buffer_printf(assembly, "dd %s\n", text_label(&labels, &texts, *name));
    buffer_puts(assembly, "program@caches:\n");
    vec_each (slot, record->caches) buffer_printf(assembly, "dd %s\n", *slot);
    buffer_puts(assembly, "dd 0\nprogram@input:\n");
    assembly_bytes(assembly, record->input, record->input_length);
    const char *name = text_label(&labels, &texts, record->name ? record->name : "main");
    buffer_append(assembly, texts.bytes, texts.length);

    const char *driver = drivers[record->driver];
    buffer_printf(assembly, "extern %s\nsection .programs progbits alloc noexec nowrite align=8\n", driver);
    buffer_printf(assembly, "dq %s, %s, %s, %d, %d\n", name, record->enter, driver, record->driver,
                  record->paper_stack);
    buffer_printf(assembly, "dq %s, %s\n", record->neutral, record->main);
    buffer_printf(assembly, "dq %s, %s + %d, %s, %d\n", record->statics, record->statics,
                  record->static_count * CELL_BYTES, record->initial_statics, record->static_count);
    buffer_printf(assembly, "dq program@input, %zu, program@code_names, program@constructor_names, program@caches\n",
                  record->input_length);
    buffer_puts(assembly, "dq program@origin\nsection .note.GNU-stack noalloc noexec nowrite progbits\n");
}

void program_record_write_origin(const char *origin, Buffer *assembly) {
    buffer_puts(assembly, "section .rodata\nprogram@origin:\n");
    assembly_bytes(assembly, origin, strlen(origin) + 1);
}
