// x86.h: writes a procedure as nasm source, choosing registers on the way.
// Needs: liveness analysed.
#pragma once
#include "compiler/codegen/ir.h"
#include "support/buffer.h"

// Labels are local to the one before `text`'s end. Jump tables go to `data`.
void write_procedure(Procedure *code, const char *label, Buffer *text, Buffer *data);
