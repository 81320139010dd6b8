#include "support/warning.h"

#include "support/buffer.h"
#include "support/table.h"

#include <stdlib.h>
#include <string.h>

static WarningChoice of_command;
static bool is_mute;
static Table of_sources;

void warnings_start(const char *const *options, int count, bool quiet) {
    for (int i = 0; i < count; i++) quiet &= strcmp(options[i], "-Werror") != 0; // It would mean nothing otherwise.
    of_command = (WarningChoice){.on = quiet ? 0 : warnings_of_level(LEVEL_DEFAULT)};
    for (int i = 0; i < count; i++) warning_apply_option(&of_command, options[i]);
    is_mute = quiet && !of_command.on;
    of_sources = (Table){0};
}

WarningSet warnings_choose_for(const Source *source, const char *const *options, int count) {
    WarningChoice *choice = arena_copy(&of_command, sizeof of_command);
    for (int i = 0; i < count && !is_mute; i++) warning_apply_option(choice, options[i]);
    choice->fatal &= of_command.fatal;
    table_put(&of_sources, source, choice);
    return choice->on;
}

void warnings_silence(const Source *source) {
    static WarningChoice nothing;
    table_put(&of_sources, source, &nothing);
}

void warning_at(Span span, Warning warning, const char *format, ...) {
    const WarningChoice *choice = table_get(&of_sources, span.source);
    if (!choice) choice = &of_command;
    if (!(choice->on & warning)) return;
    Buffer message = {0};
    va_list arguments;
    va_start(arguments, format);
    buffer_vprintf(&message, format, arguments);
    va_end(arguments);
    diagnostic_report((Diagnostic){span, warning_name(warning), buffer_text(&message), choice->fatal & warning});
}

// Files come in the order of their first warnings, which `ranks` gives by their paths.
static int compare(const void *one, const void *other, void *ranks) {
    const Diagnostic *first = one, *second = other;
    intptr_t files = (intptr_t)table_get(ranks, intern(first->span.source->path)) -
                     (intptr_t)table_get(ranks, intern(second->span.source->path));
    if (files) return (int)files;
    if (first->span.start != second->span.start) return first->span.start < second->span.start ? -1 : 1;
    int flags = strcmp(first->flag, second->flag);
    return flags ? flags : strcmp(first->message, second->message);
}

void warnings_release(Diagnostics held) {
    Table ranks = {0};
    Diagnostics warnings = {0};
    vec_each (report, held) {
        if (!report->flag) continue;
        vec_push(&warnings, *report);
        const char *path = intern(report->span.source->path);
        if (!table_get(&ranks, path)) table_put(&ranks, path, (void *)(intptr_t)warnings.count);
    }
    if (warnings.count) qsort_r(warnings.items, warnings.count, sizeof *warnings.items, compare, &ranks);
    bool has_failed = false;
    vec_each (warning, warnings) {
        if (warning == warnings.items || compare(warning - 1, warning, &ranks)) diagnostic_report(*warning);
        has_failed |= warning->is_fatal;
    }
    if (has_failed) error_give_up();
}
