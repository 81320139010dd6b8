// print.h: core as text, for --dump.
#pragma once
#include "compiler/core/core.h"

#include <stdio.h>

void print_program(FILE *out, const Core *program);
