// page.h: one self-contained web page that steps through a run.
#pragma once
#include "compiler/compile.h"

// `pictures` is empty, or has an SVG document for each of the `states`.
Buffer page_make(const char *title, Names states, Names pictures, const char *ending);
