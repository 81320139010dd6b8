// x86.h: writes a procedure as nasm source, choosing registers on the way.
// Needs: liveness analysed.
#pragma once
#include "compiler/codegen/ir.h"
#include "support/buffer.h"

// Jump tables go to `data`. Labels that no debugger needs start with ..@, and the linker drops them.
void write_procedure(Procedure *code, Buffer *text, Buffer *data);
