// memory_types.h: how physical memory is cached, which the firmware has set in the processor's range registers (MTRRs).
#pragma once
#include <stdbool.h>
#include <stdint.h>

// The flag of a page's entry that gathers writes to it into bursts, whatever the range registers say.
enum { PAGE_COMBINE_WRITES = 1 << 3 };

void memory_types_start(void);

// Is all of the large page at this address sure to have one type? If not, the processor's manuals leave it undefined
// what mapping it as one page does.
bool memory_type_is_uniform(uintptr_t large_page);
