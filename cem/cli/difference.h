// difference.h: how an output differs from the expected one, in a form where no difference is invisible.
#pragma once
#include "support/buffer.h"

// Adds to the report where the two first differ, and a diff. `stream` is "stdout" or "stderr".
void difference_show(Buffer *report, const char *stream, Buffer expected, Buffer actual);

// Adds the first lines of any bytes.
void difference_show_text(Buffer *report, Buffer text);
