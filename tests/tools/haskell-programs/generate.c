#include "generate.h"

#include "declarations.h"

#include <string.h>

enum { FUNCTIONS = 2 };
// In a small one a single use decides how an argument or a result is passed, and that is when it can be decided
// wrongly.
static const int generic_sizes[] = {8, 12, 24};

static void add_pragma(Generator *generator, const char *name, Random *random) {
    static const char *const pragmas[] = {"NOINLINE", "NOINLINE", "INLINE", NULL, NULL, NULL};
    const char *pragma = random_item(random, pragmas);
    if (pragma) buffer_printf(generator->text, "{-# %s %s #-}\n", pragma, name);
}

// Returns a call of it.
static Form define_function(Generator *generator, const char *name, Place *top) {
    const char *from = any_type(&generator->declared, &top->random, 2);
    const char *to = any_type(&generator->declared, &top->random, 2), *type = arena_format("F%s%s", from, to);
    add_pragma(generator, name, &top->random);
    fill(generator, arena_format("%s :: %%#x%%\n%s = %%x%%\n", name, name), (Substitution){['x'] = type},
         inside(top, 10 + random_below(&top->random, 30)));
    top->scope = NEW(Scope, name, type, top->scope);
    return (Form){to, arena_format("%s %%%s%%", name, from)};
}

// A function of a GADT at any index t, of a t, and of a y that is made from t or from a family at t. It may be a loop.
// Adds a call of it for each index of the families. Unless the GADT is hidden, inlining leaves dead branches.
static void define_generic_function(Generator *generator, const char *name, int size, Forms *calls, Place *top) {
    static const char *const parts[] = {"t", "Ot", "Ct", "St", "Dt"};
    static const char *const bodies[] = {
        " = %x%",
        " | %k!% <= 0 = %x% | otherwise = %self!% (%k!% - 1) %g!% %t% %y%",
        " | %k!% > 0 = %self!% (%k!% - 1) %g!% %a!% %y% | otherwise = %x%",
        " | %k!% <= 0 = %x% | otherwise = case %self!% (%k!% - 1) %g!% %t% %b!% of {%r:x% -> %x%}",
    };
    const Declared *declared = &generator->declared;
    Random *random = &top->random;
    Place place = inside(top, size + random_below(random, size));
    const char *part = random_item(random, parts), *parameter = random_below(random, 2) ? part : NULL;
    const char *result = any_type_around(declared, random, random_below(random, 2) ? part : "t");
    if (!random_below(random, 2)) result = random_below(random, 2) ? "t" : any_type(declared, random, 0);
    if (!parameter) parameter = *part == 't' ? any_type_around(declared, random, part) : part;
    char gadt = generator->gadts[random_below(random, (int)strlen(generator->gadts))];

    Substitution known = {['t'] = rigid_type(place.rigids++), ['g'] = arena_format("%c", gadt)};
    known['x'] = with_types(result, known);
    known['y'] = with_types(parameter, known);
    if (*part == 'S')
        place.scope = NEW(Scope, arena_format("pack%lu", declared->seed), with_types("FtSt", known), place.scope);
    Buffer template = {0};
    buffer_printf(&template, "%s :: forall %%#t%%. %s Int -> %%#FgtFtFyx%%\n", name,
                  *part == 'S' ? arena_format("Packs%lu %%#t%% =>", declared->seed) : "");
    buffer_printf(&template, "%s %%k:i%% %%g:gt%% %s%%a:t%%", name, random_below(random, 2) ? "!" : "");
    buffer_printf(&template, " %s%%b:y%%", random_below(random, 2) ? "!" : "");
    const char *body = random_item(random, bodies), *self = strstr(body, "%self!%");
    if (self) body = arena_format("%.*s%s%s", (int)(self - body), body, name, self + strlen("%self!%"));
    buffer_printf(&template, "%s\n", body);
    add_pragma(generator, name, random);
    fill(generator, buffer_text(&template), known, place);

    vec_each (index, declared->indices) {
        Substitution at = {['t'] = *index};
        Form call = {resolve(declared, NULL, with_types(result, at)),
                     arena_format("%s (small (hidden %%i%%)) (%s%%%c%s%%) %%%s%% %%%s%%", name,
                                  random_below(random, 2) ? "hidden " : "", gadt, *index, *index,
                                  with_types(parameter, at))};
        vec_push(&generator->forms, call);
        vec_push(calls, call);
    }
}

// What cannot be shown is made into a number.
static void observe(Generator *generator, Form form, int size, Place *top) {
    bool plain = !form.type[strspn(form.type, "iIbcdLMTPE")];
    fill(generator, arena_format("  observe (%s(%s))\n", plain ? "" : "%Vx% ", form.template),
         (Substitution){['x'] = form.type}, inside(top, size));
}

Seeds generate_program(Buffer *text, uint64_t seed, Seeds pruned) {
    Generator generator = {.text = text, .pruned = pruned, .declared = {.seed = seed, .letters = "W"}, .gadts = ""};
    Place top = {.random = {seed}};
    add_forms(&generator.leaves, leaves);
    add_forms(&generator.forms, forms);
    add_declarations(&generator, &top);
    Forms calls = {0};
    for (int i = 0; i < COUNT_OF(generic_sizes); i++)
        define_generic_function(&generator, arena_format("generic%d_%lu", i, seed), generic_sizes[i], &calls, &top);
    for (int i = 0; i < FUNCTIONS; i++)
        vec_push(&calls, define_function(&generator, arena_format("function%d_%lu", i, seed), &top));
    buffer_printf(text, "program%lu :: IO ()\nprogram%lu = do\n", seed, seed);
    vec_each (call, calls) observe(&generator, *call, random_below(&top.random, 12), &top);
    Form last = {any_type(&generator.declared, &top.random, 2), "%x%"};
    observe(&generator, last, 20 + random_below(&top.random, 40), &top);
    return generator.prunable;
}
