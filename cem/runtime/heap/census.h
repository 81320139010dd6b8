// census.h: the heap profile. A census is a major collection that notes whose cells it marks.
#pragma once
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { CENSUS_STACK = 4 }; // The owner of what only a stack frame reaches. No closure has this first word.

extern bool census_running;

void census_reset(uint64_t now);
// Begins a census, if one is wanted and due. `now` leaves out the time spent collecting.
bool census_start(uint64_t now);
// Charges cells to the constructor or code that a first word names.
void census_count(uint64_t word, size_t cells);
void census_clear(void);
void census_finish(size_t stack_bytes);
