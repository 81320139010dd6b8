// program_record.h: writes the Program record of layout.h, for either compilation scheme.
#pragma once
#include "compiler/compile.h"

typedef struct {
    const char *label, *name;
} CodeLabel;

// Labels are nasm expressions. The caller has defined, or declared extern, each one that it gives.
typedef struct ProgramRecord {
    const char *name;
    int driver; // A DRIVER_ constant.
    bool paper_stack;
    const char *enter, *neutral, *main;
    const char *statics, *initial_statics;
    int static_count;
    const char *input;
    size_t input_length;
    VEC(CodeLabel) code; // In address order.
    const char *code_end;
    Names caches, constructor_names;
} ProgramRecord;

int driver_for(IoMode io);
void program_record_write(const ProgramRecord *record, Buffer *assembly);
// The record points to this text, which is no business of either scheme and is written after them.
void program_record_write_origin(const char *origin, Buffer *assembly);

// `db` lines for any bytes. They are written as numbers, so no text can be taken for assembly.
void assembly_bytes(Buffer *assembly, const char *bytes, size_t length);
