// suggest.c: works out what a user meant by a name that is not in scope.
#include "compiler/haskell/names/modules.h"
#include "compiler/haskell/names/scope.h"
#include "support/encoding.h"

#include <string.h>

// Where to look for a name that nothing imports, likeliest first.
static const char *const usual_modules[] = {
    "Data.List",
    "Data.Char",
    "Data.Maybe",
    "Data.Either",
    "Data.Ord",
    "Data.Function",
    "Control.Monad",
    "Data.Bits",
    "Data.IORef",
    "Data.Ratio",
    "Data.Foldable",
    "Data.Monoid",
    "Data.Word",
    "Data.Int",
    "Data.Tuple",
    "Data.Functor",
    "Text.Printf",
    "Text.Read",
    "System.IO",
    "System.Exit",
    "System.Environment",
    "Control.Exception",
    "Control.Monad.ST",
    "Data.STRef",
    "Debug.Trace",
    "Numeric",
    "Control.Applicative",
    "Data.Array",
    "Control.Monad.State",
    "Data.Map",
    "Data.Set",
    "Data.Complex",
    "Data.Kind",
    "Data.Proxy",
    "Data.Coerce",
    "GHC.Generics",
    "GHC.TypeLits",
    "GHC.Stack",
    "Data.Type.Equality",
};

const char *suggest_among(Name name, Entities candidates) {
    Names names = {0};
    vec_each (entity, candidates) {
        if (name_is_operator((*entity)->name) == name_is_operator(name)) vec_push(&names, (*entity)->name);
    }
    const char *near = nearest_name(name, names.items, names.count);
    return near ? arena_format("did you mean `%s`?", near) : "";
}

// Latest local first, then the module's own, then imports: the earlier of two equally near names wins.
static Entities names_in_scope(const Module *module, Space space, Name qualifier, Entities locals) {
    Entities all = {0};
    for (int i = locals.count - 1; i >= 0 && !qualifier; i--) vec_push(&all, locals.items[i]);
    if (!qualifier)
        vec_each (entity, module->own[space].all) vec_push(&all, *entity);
    vec_each (import, module->imports) {
        if (qualifier ? import->declaration->alias != qualifier : import->declaration->qualified) continue;
        vec_each (entity, import->module->exported[space].all) {
            if (scope_import_admits(import, *entity)) vec_push(&all, *entity);
        }
    }
    return all;
}

static const char *unknown_qualifier(const Module *module, Name qualifier) {
    if (!qualifier || qualifier == module->name) return NULL;
    vec_each (import, module->imports) {
        if (import->declaration->alias == qualifier) return NULL;
    }
    if (scope_find(module, SPACE_VALUES, (Identifier){NULL, qualifier, module->syntax->name.span}))
        return arena_format("to compose with the constructor `%s`, put spaces around the dot", qualifier);
    if (modules_load_library(arena_format("Data.%s", qualifier)))
        return arena_format("add: import qualified Data.%s as %s", qualifier, qualifier);
    return arena_format("no module is imported as %s", qualifier);
}

static const char *imported_out_of_reach(const Module *module, Space space, Identifier name) {
    vec_each (import, module->imports) {
        const Module *from = import->module;
        if (name.qualifier && name.qualifier != import->declaration->alias) continue;
        const Entity *entity = table_get(&from->exported[space].by_name, name.name);
        if (entity && !scope_import_admits(import, entity))
            return arena_format("%s has it, but the import on line %d leaves it out", from->name,
                                span_position(import->declaration->module.span).line);
        if (!entity && !module_is_built_in(from) && table_get(&from->own[space].by_name, name.name))
            return arena_format("%s defines it, but does not export it", from->name);
    }
    return NULL;
}

// The first import that has the name only with a qualifier.
static const Import *qualified_source(const Module *module, Space space, Identifier name) {
    vec_each (import, module->imports) {
        const Entity *entity = table_get(&import->module->exported[space].by_name, name.name);
        if (!name.qualifier && entity && scope_import_admits(import, entity)) return import;
    }
    return NULL;
}

// Where `imported` has the name already, only another meaning of it in base is worth a word.
static const char *missing_import(Space space, Name name, const Module *imported) {
    const Entity *known = imported ? table_get(&imported->exported[space].by_name, name) : NULL;
    for (int i = 0; i < COUNT_OF(usual_modules); i++) {
        const Module *module = modules_load_library(usual_modules[i]);
        const Entity *entity = module ? table_get(&module->exported[space].by_name, name) : NULL;
        if (!entity) continue;
        if (entity == known || (imported && module->package != package_base())) break;
        return arena_format("it is in %s: add `import %s`%s", module->name, module->name,
                            strcmp(name, "%") == 0 ? "; but a remainder is `mod`" : "");
    }
    return NULL;
}

static const char *without_selector(const Module *module, Space space, Identifier name) {
    Entities fields = scope_find_all(module, space, name);
    if (!fields.count || !entity_lacks_selector(fields.items[0])) return NULL;
    return arena_format("it is a field of `%s`, but with NoFieldSelectors a field is no function; use a pattern",
                        fields.items[0]->parent->name);
}

static const char *other_language(const Module *module, Space space, Identifier name) {
    static const char *const habits[][2] = {{"!=", "/="}, {"true", "True"}, {"false", "False"}};
    for (int i = 0; i < COUNT_OF(habits); i++)
        if (strcmp(name.name, habits[i][0]) == 0) return arena_format("in Haskell it is written `%s`", habits[i][1]);
    if (!name_is_constructor(name.name) || !scope_find(module, space == SPACE_TYPES ? SPACE_VALUES : SPACE_TYPES, name))
        return NULL;
    return space == SPACE_TYPES
               ? "there is a constructor of this name, but here a type is needed; only with DataKinds can it be one"
               : "there is a type of this name, but here a value is needed";
}

void suggest_for_unknown(const Module *module, Space space, Identifier name, Entities locals) {
    const char *cause = unknown_qualifier(module, name.qualifier);
    if (!cause) cause = without_selector(module, space, name);
    if (!cause) cause = imported_out_of_reach(module, space, name);
    if (!cause) cause = encoding_typographic(name.name);
    if (!cause) cause = other_language(module, space, name);
    const Import *source = cause ? NULL : qualified_source(module, space, name);
    const char *near = "";
    if (source)
        near = arena_format("did you mean `%s.%s`?", source->declaration->alias, name.name);
    else if (!cause)
        near = suggest_among(name.name, names_in_scope(module, space, name.qualifier, locals));
    if (!cause && !name.qualifier && !module_is_built_in(module))
        cause = missing_import(space, name.name, source ? source->module : NULL);
    const char *what = space == SPACE_TYPES             ? "the type or class "
                       : name_is_constructor(name.name) ? "the constructor "
                                                        : "";
    error_at(name.span, "%s`%s` is not in scope\n%s\n%s", what, identifier_text(name), cause ? cause : "", near);
}
