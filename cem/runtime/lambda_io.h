// lambda_io.h: the input and output of λ programs, the same under both compilation schemes.
#pragma once
#include "runtime/layout.h"

// The drivers: each prints `main` in one way. None recurses, or keeps what it has printed.
void lambda_print_value(const Program *program);
void lambda_print_bits(const Program *program);
void lambda_print_bytes(const Program *program);

// Called by generated code. Each position is read once, in order; past the end comes -1.
int64_t lambda_read_byte(int64_t position);
_Noreturn void lambda_not_a_number(void);
_Noreturn void lambda_division_by_zero(void);
