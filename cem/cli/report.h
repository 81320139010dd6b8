// report.h: the results of `cem test`, for people and for other programs.
#pragma once
#include "cli/batch.h"

void report_tap(int index, const Case *test, Result result);
// A line on stderr, if that is a terminal, which report_tap and report_clear_progress wipe.
void report_progress(int finished, int failed, int total);
void report_clear_progress(void);

Buffer report_junit(Cases cases, const Result *results);
