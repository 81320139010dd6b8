#include "generate.h"

#include "../random.h"
#include "forms.h"
#include "support/diagnostic.h"

#include <stdbool.h>
#include <string.h>

enum { FUNCTIONS = 3, RESULTS = 4 };

// A type is a text, as forms.h describes. These say what the letters for types stand for in one form.
typedef const char *Substitution['z' + 1];

typedef struct Scope {
    const char *name, *type;
    const struct Scope *outer;
} Scope;

typedef struct {
    Buffer *text;
    Seeds pruned, prunable;
} Generator;

// Where an expression is to be written.
typedef struct {
    const Scope *scope;
    int depth, size;
    Random random;
} Place;

static int arity_of(char letter) { return strchr("PEF", letter) ? 2 : strchr("LMT", letter) ? 1 : 0; }

static bool is_type_variable(char letter) { return strchr("xyzpqn", letter) != NULL; }

// Takes one type off the front of a text.
static const char *take_type(const char **text) {
    const char *start = *text;
    for (int missing = 1; missing; ++*text) missing += arity_of(**text) - 1;
    return arena_format("%.*s", (int)(*text - start), start);
}

static const char *any_type(Random *random, int depth, bool functions) {
    const char *letters = !depth ? "iiiiIbbc" : functions ? "iiiiiIbbcdLLLMTPEFF" : "iiiiIbbcLLLMTPE";
    char letter = letters[random_below(random, (int)strlen(letters))];
    Buffer type = {0};
    buffer_put(&type, letter);
    for (int i = 0; i < arity_of(letter); i++) buffer_puts(&type, any_type(random, depth - 1, functions));
    return buffer_text(&type);
}

// A Double has no total order, so it counts as a function does.
static bool may_stand_for(char variable, const char *type) {
    if (variable == 'n') return *type == 'i' || *type == 'I';
    return (variable != 'p' && variable != 'q') || !strpbrk(type, "Fd");
}

static bool matches(const char *pattern, const char *type, Substitution known) {
    for (; *pattern; pattern++) {
        if (!is_type_variable(*pattern)) {
            if (*pattern != *type++) return false;
            continue;
        }
        const char *part = take_type(&type), **meaning = &known[(int)*pattern];
        if (*meaning ? strcmp(*meaning, part) != 0 : !may_stand_for(*pattern, part)) return false;
        *meaning = part;
    }
    return true;
}

// A variable that the form's result leaves open gets a random type, and often that of something in scope.
static const char *instantiate(const char *pattern, Substitution known, Place *place) {
    Buffer type = {0};
    for (; *pattern; pattern++) {
        const char **meaning = &known[(int)*pattern];
        while (is_type_variable(*pattern) && (!*meaning || !may_stand_for(*pattern, *meaning)))
            *meaning = place->scope && !random_below(&place->random, 4) ? place->scope->type
                                                                        : any_type(&place->random, 1, true);
        *meaning ? buffer_puts(&type, *meaning) : buffer_put(&type, *pattern);
    }
    return buffer_text(&type);
}

static const char *as_haskell(const char *type) {
    char letter = *type++;
    const char *first = arity_of(letter) > 0 ? as_haskell(take_type(&type)) : NULL;
    const char *second = arity_of(letter) > 1 ? as_haskell(type) : NULL;
    switch (letter) {
    case 'i': return "Int";
    case 'I': return "Integer";
    case 'b': return "Bool";
    case 'c': return "Char";
    case 'd': return "Double";
    case 'L': return arena_format("[%s]", first);
    case 'M': return arena_format("(Maybe %s)", first);
    case 'T': return arena_format("(Tree %s)", first);
    case 'P': return arena_format("(%s, %s)", first, second);
    case 'E': return arena_format("(Either %s %s)", first, second);
    default: return arena_format("(%s -> %s)", first, second);
    }
}

static void expression(Generator *generator, const char *type, Place place);

static Place inside(Place *place, int size) {
    uint64_t seed = (uint64_t)random_below(&place->random, INT32_MAX) << 31;
    return (Place){place->scope, place->depth + 1, size, {seed + random_below(&place->random, INT32_MAX)}};
}

static int count_expressions(const char *template) {
    int count = 0;
    for (const char *at = template; (at = strchr(at, '%')); at = strchr(at + 1, '%') + 1)
        count += at[1 + strcspn(at + 1, "%:?!~")] == '%';
    return count;
}

static void fill(Generator *generator, const char *template, Substitution known, Place place) {
    const Scope *outer = place.scope;
    int expressions = count_expressions(template), share = expressions ? (place.size - 1) / expressions : 0;
    for (const char *open; (open = strchr(template, '%')); template = strchr(open + 1, '%') + 1) {
        buffer_append(generator->text, template, open - template);
        const char *field = arena_format("%.*s", (int)strcspn(open + 1, "%"), open + 1), *mark = strpbrk(field, ":?!~");
        if (!mark) {
            const char *type = instantiate(field, known, &place);
            expression(generator, type, inside(&place, share));
            continue;
        }
        const char *name = arena_format("%.*s%d", (int)(mark - field), field, place.depth);
        if (*mark == ':' || *mark == '!') buffer_puts(generator->text, name);
        if (*mark == ':' || *mark == '?')
            place.scope = NEW(Scope, name, instantiate(mark + 1, known, &place), place.scope);
        if (*mark == '~') place.scope = outer;
    }
    buffer_puts(generator->text, template);
}

// With every type given, none can be ambiguous.
static void fill_annotated(Generator *generator, const char *template, Substitution known, const char *type,
                           Place place) {
    buffer_puts(generator->text, "((");
    fill(generator, template, known, place);
    buffer_printf(generator->text, ") :: %s)", as_haskell(type));
}

// Picks among the forms that fit. Many fit any type, so each of those counts for less.
static void use_form(Generator *generator, const Form *list, const char *type, Place place) {
    const Form *chosen = NULL;
    int total = 0;
    for (const Form *form = list; form->type; form++) {
        int weight = strcmp(form->type, "x") == 0 ? 1 : 3;
        if (matches(form->type, type, (Substitution){0}) && random_below(&place.random, total += weight) < weight)
            chosen = form;
    }
    if (!chosen) bug("no form has the type %s", type);
    Substitution known = {0};
    matches(chosen->type, type, known);
    fill_annotated(generator, chosen->template, known, type, place);
}

// A variable, applied to as many arguments as give the type.
static bool use_variable(Generator *generator, const char *type, Place place) {
    for (const Scope *variable = place.scope; variable; variable = variable->outer) {
        Buffer template = {0};
        const char *result = variable->type;
        while (strcmp(result, type) != 0 && *result == 'F' && place.size > 0)
            buffer_printf(&template, " %%%s%%", (result++, take_type(&result)));
        if (strcmp(result, type) != 0 || (!template.length && place.size > 4) || !random_below(&place.random, 3))
            continue;
        fill_annotated(generator, arena_format("%s%s", variable->name, buffer_text(&template)), (Substitution){0}, type,
                       place);
        return true;
    }
    return false;
}

static void expression(Generator *generator, const char *type, Place place) {
    vec_each (seed, generator->pruned)
        if (*seed == place.random.state) place.size = 0;
    if (place.size > 0) vec_push(&generator->prunable, place.random.state);
    if (random_below(&place.random, place.size > 2 ? 2 : 8) && use_variable(generator, type, place)) return;
    use_form(generator, place.size > 1 ? forms : leaves, type, place);
}

Seeds generate_program(Buffer *text, uint64_t seed, Seeds pruned) {
    Generator generator = {.text = text, .pruned = pruned};
    Place top = {.random = {seed}};
    for (int i = 0; i < FUNCTIONS; i++) {
        const char *name = arena_format("function%d_%lu", i, seed), *from = any_type(&top.random, 2, true);
        const char *type = arena_format("F%s%s", from, any_type(&top.random, 2, true));
        if (!random_below(&top.random, 3)) buffer_printf(text, "{-# NOINLINE %s #-}\n", name);
        buffer_printf(text, "%s :: %s\n%s = ", name, as_haskell(type), name);
        expression(&generator, type, inside(&top, 10 + random_below(&top.random, 40)));
        buffer_put(text, '\n');
        top.scope = NEW(Scope, name, type, top.scope);
    }
    buffer_printf(text, "program%lu :: IO ()\nprogram%lu = do\n", seed, seed);
    const Scope *function = top.scope;
    for (int i = 0; i < RESULTS; i++, function = function ? function->outer : NULL) {
        const char *type = function ? function->type : "F"; // The type of a function's results makes a call likely.
        while (function && *type == 'F') type++, take_type(&type);
        buffer_puts(text, "  observe ");
        expression(&generator, strchr(type, 'F') ? any_type(&top.random, 2, false) : type,
                   inside(&top, 10 + random_below(&top.random, 50)));
        buffer_put(text, '\n');
    }
    return generator.prunable;
}
