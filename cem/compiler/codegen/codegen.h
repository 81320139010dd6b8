// codegen.h: the main scheme: from core to nasm source.
// Needs: the passes of passes.h.
#pragma once
#include "compiler/codegen/program_record.h"
#include "compiler/core/core.h"

typedef struct {
    bool flat_closures, partial_entries;
} CodeChoices;

// The record says what the program is called and how it is driven. The rest of it is filled in here.
void generate_code(Core *program, ProgramRecord *record, CodeChoices choices, Buffer *assembly);
