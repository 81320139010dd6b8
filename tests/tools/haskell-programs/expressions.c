#include "expressions.h"

#include <string.h>

#define MARKS ":?!~#="

static void expression(Generator *generator, const char *type, Place place);

Place inside(Place *place, int size) {
    uint64_t seed = (uint64_t)random_below(&place->random, INT32_MAX) << 31;
    seed += random_below(&place->random, INT32_MAX);
    return (Place){place->scope, place->depth + 1, size, place->rigids, {seed}};
}

void add_forms(Forms *list, const Form *more) {
    for (; more->type; more++) vec_push(list, *more);
}

// Templates

// A variable that the form's result leaves open gets a random type, and often that of something in scope.
static const char *choose(const Generator *generator, char variable, Substitution known, const Scope *scope,
                          Place *place) {
    const Declared *declared = &generator->declared;
    Random *random = &place->random;
    switch (variable) {
    case 't': return rigid_type(place->rigids++);
    case 'k': return any_index(declared, random);
    case 'r': return any_coercible(declared, random, known['x']);
    case 'f': return arena_format("%c", "OCSD"[random_below(random, 4)]);
    case 'g': return arena_format("%c", generator->gadts[random_below(random, (int)strlen(generator->gadts))]);
    default:
        for (;;) {
            const char *type = scope && scope->name && !random_below(random, 4) ? resolve(declared, scope, scope->type)
                                                                                : any_type(declared, random, 1);
            if (may_stand_for(variable, type)) return type;
        }
    }
}

// What is chosen holds for the whole template, so it may only come from the scope `around` that.
static const char *instantiate(const Generator *generator, const char *pattern, Substitution known, const Scope *around,
                               Place *place) {
    for (const char *at = pattern; *at; at++)
        if ((is_pattern_variable(*at) || strchr("tkrfg", *at)) && !known[(int)*at])
            known[(int)*at] = choose(generator, *at, known, around, place);
    return with_types(pattern, known);
}

static int count_expressions(const char *template) {
    int count = 0;
    for (const char *at = template; (at = strchr(at, '%')); at = strchr(at + 1, '%') + 1)
        count += at[1 + strcspn(at + 1, "%" MARKS)] == '%';
    return count;
}

void fill(Generator *generator, const char *template, Substitution known, Place place) {
    const Declared *declared = &generator->declared;
    const Scope *outer = place.scope;
    int expressions = count_expressions(template), share = expressions ? (place.size - 1) / expressions : 0;
    // After an equality that we cannot follow, a further match might contradict it, so there are only leaves.
    bool followed = true;
    for (const char *open; (open = strchr(template, '%')); template = strchr(open + 1, '%') + 1) {
        buffer_append(generator->text, template, open - template);
        const char *field = arena_format("%.*s", (int)strcspn(open + 1, "%"), open + 1), *mark = strpbrk(field, MARKS);
        const char *type = instantiate(generator, mark ? mark + strspn(mark, MARKS) : field, known, outer, &place);
        if (!mark) {
            expression(generator, resolve(declared, place.scope, type), inside(&place, followed ? share : 0));
            continue;
        }
        const char *name = arena_format("%.*s%d", (int)(mark - field), field, place.depth);
        if (mark[1] == ':')
            buffer_printf(generator->text, "(%s :: %s)", name,
                          as_haskell(declared, resolve(declared, place.scope, type)));
        else if (*mark == ':' || *mark == '!')
            buffer_puts(generator->text, name);
        if (*mark == ':' || *mark == '?') place.scope = NEW(Scope, name, type, place.scope);
        if (*mark == '#') buffer_puts(generator->text, as_haskell(declared, type));
        if (*mark == '~') place.scope = outer, followed = true;
        if (*mark == '=') {
            const char *first = take_type(&type);
            followed = assume_equal(declared, &place.scope, first, type);
        }
    }
    buffer_puts(generator->text, template);
}

// With every type given, none can be ambiguous.
static void fill_annotated(Generator *generator, const char *template, Substitution known, const char *type,
                           Place place) {
    buffer_puts(generator->text, "((");
    fill(generator, template, known, place);
    buffer_printf(generator->text, ") :: %s)", as_haskell(&generator->declared, type));
}

// Matches

// A branch mostly starts by using a variable at the type that it has only there.
static void add_branch(const Generator *generator, Buffer *template, const Scope *refined, Place *place) {
    const Declared *declared = &generator->declared;
    const char *use = NULL;
    int count = 0;
    for (const Scope *variable = place->scope; variable; variable = variable->outer) {
        if (!variable->name || strchr("GH", *variable->type)) continue;
        const char *before = resolve(declared, place->scope, variable->type);
        if (strcmp(before, resolve(declared, refined, before)) != 0 && !random_below(&place->random, ++count))
            use = arena_format("%%V%s%% (%s :: %%#%s%%)", before, variable->name, before);
    }
    switch (use ? random_below(&place->random, 5) : -1) {
    case 0: return buffer_printf(template, "if even (%s) then %%x%% else %%x%%", use);
    case 1: return buffer_printf(template, "let {%%m!%% = %s} in %%m?i%%%%x%%", use);
    case 2: return buffer_printf(template, "let {!%%m!%% = %s} in %%m?i%%%%x%%", use);
    case 3:
        return buffer_printf(template, "flip twice %%x%% (\\ %%o:x%% -> if %s < %%i%% then %%o!%% else %%x%%)", use);
    default: return buffer_puts(template, "%x%");
    }
}

// The signatures in the pattern name the existential types. Each of those needs a value: see GadtConstructor.
static void add_alternative(const Generator *generator, Buffer *template, const GadtConstructor *constructor,
                            const char *index, Place *place) {
    Substitution fresh = {0};
    for (const char *variable = "yzn"; *variable; variable++)
        if (strchr(constructor->fields, *variable)) fresh[(int)*variable] = rigid_type(place->rigids++);
    const char *own_index = with_types(constructor->index, fresh), *fields = with_types(constructor->fields, fresh);
    const Scope *refined = place->scope;
    if (!assume_equal(&generator->declared, &refined, index, own_index)) return;
    buffer_printf(template, "%%=%s%s%%%s", index, own_index, constructor->name);
    Buffer values = {0};
    for (char name = 'p'; *fields; name++) {
        const char *field = take_type(&fields);
        bool tag = *field == constructor->gadt && is_rigid(field[1]);
        buffer_printf(template, " %%%c%s%s%%", name, tag || is_rigid(*field) ? "::" : ":", field);
        if (tag) buffer_printf(&values, "let {%%v%c!%% = eval %%%c!%%} in %%v%c?%s%%", name, name, name, field + 1);
    }
    const char *number = fresh['n'];
    if (number)
        buffer_printf(&values, "let {%%next!%% %%w::%s%% = %%w!%% * 3 + 1; %%w!%% = %%next!%% %%p!%%} in ", number);
    buffer_printf(template, " -> %s", buffer_text(&values));
    add_branch(generator, template, refined, place);
    buffer_puts(template, "; %~%");
}

const char *match_template(const Generator *generator, const Scope *subject, bool whole, Place *place) {
    const char *type = resolve(&generator->declared, place->scope, subject->type);
    Buffer template = {0};
    buffer_printf(&template, "case %s of {", subject->name);
    vec_each (constructor, generator->constructors)
        if (constructor->gadt == *type && (whole || random_below(&place->random, 2)))
            add_alternative(generator, &template, constructor, type + 1, place);
    buffer_puts(&template, whole ? "}" : "_ -> %x%}");
    return buffer_text(&template);
}

// A match is most likely where it tells something about a type variable.
static bool use_match(Generator *generator, const char *type, Place place) {
    for (const Scope *variable = place.scope; variable; variable = variable->outer) {
        if (!variable->name || !strchr(generator->gadts, *variable->type)) continue;
        bool refines = is_rigid(resolve(&generator->declared, place.scope, variable->type)[1]);
        if (random_below(&place.random, refines ? 2 : 8)) continue;
        const char *template = match_template(generator, variable, false, &place);
        fill_annotated(generator, template, (Substitution){['x'] = type}, type, place);
        return true;
    }
    return false;
}

// Expressions

// Picks evenly among the forms that fit. Many fit any type, so each of those counts for less.
static bool use_form(Generator *generator, Forms list, const char *type, Place place) {
    const Form *chosen = NULL;
    int total = 0;
    vec_each (form, list) {
        int weight = strcmp(form->type, "x") == 0 ? 1 : 3;
        if (matches(form->type, type, (Substitution){0}) && random_below(&place.random, total += weight) < weight)
            chosen = form;
    }
    if (!chosen) return false;
    Substitution known = {0};
    matches(chosen->type, type, known);
    fill_annotated(generator, chosen->template, known, type, place);
    return true;
}

// A variable, applied to as many arguments as give the type. Some that fit are passed over, unless one is `needed`.
static bool use_variable(Generator *generator, const char *type, bool needed, Place place) {
    for (const Scope *variable = place.scope; variable; variable = variable->outer) {
        if (!variable->name) continue;
        Buffer template = {0};
        const char *result = resolve(&generator->declared, place.scope, variable->type);
        while (strcmp(result, type) != 0 && *result == 'F' && place.size > 0)
            buffer_printf(&template, " %%%s%%", (result++, take_type(&result)));
        if (strcmp(result, type) != 0) continue;
        if (!needed && ((!template.length && place.size > 4) || !random_below(&place.random, 3))) continue;
        fill_annotated(generator, arena_format("%s%s", variable->name, buffer_text(&template)), (Substitution){0}, type,
                       place);
        return true;
    }
    return false;
}

// There is no leaf for a type variable, or for a family that is stuck on one, and nothing to look at in its values.
static void expression(Generator *generator, const char *type, Place place) {
    vec_each (seed, generator->pruned)
        if (*seed == place.random.state) place.size = 0;
    if (*type == 'V') place.size = 0;
    if (place.size > 0) vec_push(&generator->prunable, place.random.state);
    if (place.size > 2 && use_match(generator, type, place)) return;
    if (random_below(&place.random, place.size > 2 ? 2 : 8) && use_variable(generator, type, false, place)) return;
    if (use_form(generator, place.size > 1 ? generator->forms : generator->leaves, type, place)) return;
    if (use_variable(generator, type, true, place)) return;
    fill_annotated(generator, *type == 'V' ? "const 1" : "undefined", (Substitution){0}, type, place);
}
