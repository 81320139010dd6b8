// heap_chart.h: the picture of --heap-profile.
#pragma once
#include "support/buffer.h"

// Draws censuses as stacked bands in SVG. A census is a line `census NANOSECONDS` followed by lines `BYTES NAME`.
Buffer heap_chart(const char *program, Buffer censuses);
