// pipeline.h: the passes between a front end and the code generator.
#pragma once
#include "compiler/compile.h"
#include "compiler/core/core.h"

bool pass_is_enabled(const CompileOptions *options, const char *name);
void run_passes(Core *program, const CompileOptions *options);
