// warning.h: which warnings each source gives, and the order in which they reach the user.
#pragma once
#include "support/diagnostic.h"
#include "support/warning_options.h"

// Starts a compilation with the options of a command line. If it is `quiet`, nothing is on but what those ask for,
// and unless they ask for something no source can.
void warnings_start(const char *const *options, int count, bool quiet);
// Applies a source's own options after those, and gives what is then on. They can make no warning an error: the first
// release passed over them, and what it accepted stays accepted.
WarningSet warnings_choose_for(const Source *source, const char *const *options, int count);
void warnings_silence(const Source *source);

// Reports `FILE:LINE:COLUMN: warning: MESSAGE [-WNAME]` as error_at would, if it is on in that source, and goes on.
__attribute__((format(printf, 3, 4))) void warning_at(Span span, Warning warning, const char *format, ...);

// Reports the warnings that were held back: file by file, in the order of the source, and each once. Then it gives up
// if one of them counts as an error.
void warnings_release(Diagnostics held);
