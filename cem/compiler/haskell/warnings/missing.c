// missing.c: methods and associated types that an instance lacks, and signatures that definitions lack.
#include "compiler/haskell/warnings/notes.h"

#include <string.h>

// Reads the formula of a MINIMAL pragma, and leaves of it what an instance has still to do.
typedef struct {
    const Block *body; // The instance's, or NULL.
    Names words;
    int next;
} Reader;

// What is left of a formula. Its text is NULL if it is met.
typedef struct {
    const char *text;
    bool is_compound;
} Lack;

static bool accept(Reader *reader, const char *word) {
    if (reader->next == reader->words.count || strcmp(reader->words.items[reader->next], word) != 0) return false;
    reader->next++;
    return true;
}

static bool defines(const Block *body, Name method) {
    for (int i = 0; body && i < body->definitions.count; i++)
        if (body->definitions.items[i]->name == method) return true;
    return false;
}

static Lack join(const Lack *parts, int count, const char *word) {
    if (count < 2) return count ? parts[0] : (Lack){0};
    Buffer text = {0};
    for (int i = 0; i < count; i++) {
        if (i) buffer_puts(&text, i < count - 1 ? ", " : word);
        buffer_printf(&text, parts[i].is_compound ? "(%s)" : "%s", parts[i].text);
    }
    return (Lack){buffer_text(&text), true};
}

static Lack read_choice(Reader *reader);

// atom ::= name | (choice)
static Lack read_atom(Reader *reader) {
    if (accept(reader, "(")) {
        Lack inner = read_choice(reader);
        accept(reader, ")");
        return inner;
    }
    if (reader->next == reader->words.count) return (Lack){0};
    Name method = reader->words.items[reader->next++];
    if (*method == '`') return read_atom(reader);
    accept(reader, "`");
    return (Lack){defines(reader->body, method) ? NULL : arena_format("`%s`", method), false};
}

// all ::= atom {, atom}
static Lack read_all(Reader *reader) {
    VEC(Lack) parts = {0};
    do {
        Lack part = read_atom(reader);
        if (part.text) vec_push(&parts, part);
    } while (accept(reader, ","));
    return join(parts.items, parts.count, " and ");
}

// choice ::= all {| all}
static Lack read_choice(Reader *reader) {
    VEC(Lack) parts = {0};
    bool is_met = false;
    do {
        Lack part = read_all(reader);
        is_met |= !part.text;
        vec_push(&parts, part);
    } while (accept(reader, "|"));
    return is_met ? (Lack){0} : join(parts.items, parts.count, " or ");
}

// With no pragma, each method that has no default is needed.
static Names minimal_formula(const Entity *class) {
    const Block *body = class->declaration->body;
    for (int i = 0; body && i < body->pragmas.count; i++) {
        Names words = body->pragmas.items[i].words;
        if (strcmp(words.items[0], "MINIMAL") == 0 && words.count < MAX_NESTING) return vec_from(words, 1);
    }
    Names words = {0};
    vec_each (method, class->members) {
        if ((*method)->default_method) continue;
        if (words.count) vec_push(&words, ",");
        vec_push(&words, (*method)->name);
    }
    return words;
}

static bool gives_family(const Instance *instance, const Entity *family) {
    vec_each (equation, family->equations) {
        if ((*equation)->instance == instance) return true;
    }
    vec_each (data, family->data_instances) {
        if ((*data)->declaration->head->instance == instance) return true;
    }
    return false;
}

static void warn_of_instance(const Instance *instance) {
    const InstanceDeclaration *declaration = instance->declaration;
    const Entity *class = instance->class;
    if (!declaration->body && declaration->strategy != STRATEGY_ANYCLASS) return;
    const char *lacking = read_choice(&(Reader){declaration->body, minimal_formula(class), 0}).text;
    if (lacking)
        warning_at(declaration->type->span, WARN_MISSING_METHODS, "this instance of `%s` should define %s", class->name,
                   lacking);
    vec_each (family, class->associated) {
        if (!gives_family(instance, *family))
            warning_at(declaration->span, WARN_MISSING_METHODS, "this instance of `%s` should define the type `%s`",
                       class->name, (*family)->name);
    }
}

static void warn_of_signature(const Entity *value) {
    if (value->kind != ENTITY_VARIABLE || value->signature || value->partial_signature || !value->type) return;
    type_text_reset();
    warning_at(value->span, WARN_MISSING_SIGNATURES, "`%s` has no type signature\nit could be: %s :: %s", value->name,
               name_is_operator(value->name) ? arena_format("(%s)", value->name) : value->name, type_text(value->type));
}

// GHC 9.0 gives it the more general name if that warning is on too.
static void warn_of_synonym(const Entity *synonym) {
    WarningSet on = synonym->module->warnings;
    if (!synonym->signature && on & WARN_MISSING_SYNONYM_SIGNATURES)
        warning_at(synonym->span,
                   on & WARN_MISSING_SIGNATURES ? WARN_MISSING_SIGNATURES : WARN_MISSING_SYNONYM_SIGNATURES,
                   "the pattern `%s` has no type signature", synonym->name);
}

void warn_of_missing_declarations(const Module *module) {
    if (module->warnings & WARN_MISSING_METHODS)
        vec_each (instance, module->instances) warn_of_instance(*instance);
    if (module->warnings & WARN_MISSING_SIGNATURES)
        vec_each (value, module->own[SPACE_VALUES].all) warn_of_signature(*value);
    vec_each (synonym, module->syntax->top.synonyms) warn_of_synonym((*synonym)->entity);
}
