// unused_files.h: a misnamed file is a test that never runs, so `cem test` names those that it passed over.
#pragma once
#include "cli/cases.h"

// Warns of each file that looks like part of a case and is part of none: below the command's folders, or beside a
// program that it names. What --filter leaves out counts as used.
void unused_files_report(const Options *options);
