#include "compiler/haskell/names/modules.h"
#include "compiler/haskell/warnings/coverage.h"

#include <string.h>

void warn_prepare(Module *module) {
    const Source *source = module->syntax->name.span.source;
    if (module->package != package_main()) return warnings_silence(source);
    Names options = module->syntax->options;
    module->warnings = warnings_choose_for(source, options.items, options.count);
    module->notes = NEW_ARRAY(Notes, 1);
}

void warn_note_pattern(const Module *module, const Term *pattern, Type *type, Scope *scope) {
    if (module->warnings & (WARN_OF_MATCHES | WARN_INACCESSIBLE_CODE))
        table_put(&module->notes->subjects, pattern, NEW(Subject, type, scope));
}

void warn_note_opening(const Module *module, const Term *pattern, Scope *scope) {
    const Subject *subject = table_get(&module->notes->subjects, pattern);
    if (subject && subject->scope != scope) table_put(&module->notes->openings, pattern, scope);
}

// An operator may be in brackets, and a function in backquotes.
bool warn_is_written(Name name, Span span) {
    static const char around[] = "()` ";
    const char *start = span.source->text + span.start, *end = span.source->text + span.end;
    while (start < end && strchr(around, *start)) start++;
    while (start < end && strchr(around, end[-1])) end--;
    size_t length = strlen(name);
    return (size_t)(end - start) == length && strncmp(start, name, length) == 0;
}

const char *warn_list(Names names, const char *last_word) {
    Buffer text = {0};
    for (int i = 0; i < names.count; i++) {
        if (i) buffer_puts(&text, i < names.count - 1 || !last_word ? ", " : arena_format(" %s ", last_word));
        buffer_printf(&text, "`%s`", names.items[i]);
    }
    return buffer_text(&text);
}

void warn_of_program(void) {
    Modules modules = modules_in_order();
    bool has_started = false;
    vec_each (each, modules) {
        const Module *module = *each;
        if (!module->warnings || module->implementation) continue;
        if (!has_started) complete_sets_start();
        has_started = true;
        warn_of_terms(module);
        warn_of_missing_declarations(module);
        if (module->warnings & (WARN_OF_UNUSED | WARN_UNUSED_IMPORTS)) warn_note_instance_uses(module);
        if (module->warnings & WARN_OF_UNUSED) warn_of_unused_bindings(module);
        if (module->warnings & WARN_UNUSED_IMPORTS) warn_of_unused_imports(module);
    }
}
