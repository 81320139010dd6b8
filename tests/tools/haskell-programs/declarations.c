#include "declarations.h"

#include <string.h>

enum { INDICES = 4, BODY_SIZE = 5 };

static const char *shown(const Generator *generator, const char *type) {
    return as_haskell(&generator->declared, type);
}

static void allow(Generator *generator, char letter) {
    generator->declared.letters = arena_format("%s%c", generator->declared.letters, letter);
}

// Where a value has one constructor, a function can look into it by a λ with that pattern.
static void add_record_forms(Generator *generator, const char *type, const char *constructor, const char *fields) {
    Buffer build = {0}, pattern = {0}, look = {0};
    for (char name = 'p'; *fields; name++) {
        const char *field = take_type(&fields);
        buffer_printf(&build, " %%%s%%", field);
        buffer_printf(&pattern, " %%%c:%s%%", name, field);
        buffer_printf(&look, " + %%V%s%% %%%c!%%", field, name);
    }
    Form built = {type, arena_format("%s%s", constructor, buffer_text(&build))};
    const char *whole = arena_format("(%s%s)", constructor, buffer_text(&pattern));
    vec_push(&generator->leaves, built);
    vec_push(&generator->forms, built);
    vec_push(&generator->leaves,
             (Form){arena_format("V%s", type), arena_format("\\ %s -> 1%s", whole, buffer_text(&look))});
    vec_push(&generator->forms, (Form){"x", arena_format("case %%%s%% of {%s -> %%x%%}", type, whole)});
}

// `keyword` is "newtype" or "newtype instance".
static void declare_newtype(Generator *generator, const char *keyword, const char *name, const char *type,
                            const char *inner) {
    const char *head = shown(generator, type);
    int bracket = *head == '(';
    buffer_printf(generator->text, "%s %.*s = %s %s\n", keyword, (int)strlen(head) - 2 * bracket, head + bracket, name,
                  shown(generator, inner));
    vec_push(&generator->declared.newtypes, (Equation){type, inner});
    add_record_forms(generator, type, name, inner);
}

static const char *field_text(const Generator *generator, const char *field, Random *random) {
    return arena_format("%s%s", random_below(random, 3) ? "" : "!", shown(generator, field));
}

// Families

// Types that are kept in different ways, since to confuse those is what would do harm.
static void choose_indices(Declared *declared, Random *random) {
    static const char *const shapes[] = {"i", "i",   "i",   "d",   "d",   "c",  "b", "I",
                                         "A", "Fxy", "Fix", "Pxy", "Pxy", "Lx", "Mx"};
    while (declared->indices.count < INDICES) {
        Substitution parts = {0};
        parts['x'] = any_type(declared, random, 0);
        parts['y'] = any_type(declared, random, 0);
        const char *index = with_types(random_item(random, shapes), parts);
        bool taken = false;
        vec_each (other, declared->indices) taken |= strcmp(*other, index) == 0;
        if (!taken) vec_push(&declared->indices, index);
    }
}

static void add_equation(Generator *generator, const char *start, char family, const char *argument,
                         const char *right) {
    buffer_printf(generator->text, "%s%c%lu %s = %s\n", start, family, generator->declared.seed,
                  shown(generator, argument), shown(generator, right));
    vec_push(&generator->declared.families, (Equation){arena_format("%c%s", family, argument), right});
}

static void declare_type_families(Generator *generator, Random *random) {
    const Declared *declared = &generator->declared;
    buffer_printf(generator->text, "type family O%lu a\n", declared->seed);
    vec_each (index, declared->indices)
        add_equation(generator, "type instance ", 'O', *index, any_type(declared, random, 1));
    buffer_printf(generator->text, "type family C%lu a where\n", declared->seed);
    vec_each (index, declared->indices)
        if (random_below(random, 3)) add_equation(generator, "  ", 'C', *index, any_type(declared, random, 1));
    static const Equation recursive[] = {{"Ly", "MCy"}, {"Pyz", "PzLCy"}, {"Fyz", "LCz"}, {"My", "EyCy"}};
    Equation equation = random_item(random, recursive);
    add_equation(generator, "  ", 'C', equation.left, equation.right);
    add_equation(generator, "  ", 'C', "y", any_type_around(declared, random, "y"));
}

static void declare_data_family(Generator *generator, Random *random) {
    const Declared *declared = &generator->declared;
    buffer_printf(generator->text, "data family D%lu a\n", declared->seed);
    for (int i = 0; i < INDICES; i++) {
        const char *index = declared->indices.items[i], *type = arena_format("D%s", index);
        const char *name = arena_format("D%lu_%d", declared->seed, i), *first = any_type(declared, random, 1);
        if (random_below(random, 2)) {
            declare_newtype(generator, "newtype instance", name, type, first);
            continue;
        }
        buffer_printf(generator->text, "data instance D%lu %s = %s %s", declared->seed, shown(generator, index), name,
                      field_text(generator, first, random));
        buffer_printf(generator->text, " %s\n", field_text(generator, index, random));
        add_record_forms(generator, type, name, arena_format("%s%s", first, index));
    }
    allow(generator, 'D');
}

static void declare_class(Generator *generator, Place *top) {
    uint64_t seed = generator->declared.seed;
    buffer_printf(generator->text, "class Packs%lu a where {type S%lu a; pack%lu :: a -> S%lu a}\n", seed, seed, seed,
                  seed);
    vec_each (index, generator->declared.indices) {
        const char *packed = any_type(&generator->declared, &top->random, 1);
        buffer_printf(generator->text, "instance Packs%lu %s where\n", seed, shown(generator, *index));
        add_equation(generator, "  type ", 'S', *index, packed);
        fill(generator, arena_format("  pack%lu %%a:x%% = %%y%%\n", seed),
             (Substitution){['x'] = *index, ['y'] = packed}, inside(top, BODY_SIZE));
        vec_push(&generator->forms, (Form){packed, arena_format("pack%lu %%%s%%", seed, *index)});
    }
}

// GADTs

// The index is given in the result, or now and then by an equality.
static void add_constructor(Generator *generator, char gadt, const char *index, const char *fields, bool leaf,
                            Random *random) {
    uint64_t seed = generator->declared.seed;
    const char *name = arena_format("%c%lu_%d", gadt, seed, generator->constructors.count);
    vec_push(&generator->constructors, (GadtConstructor){gadt, name, index, fields});
    bool equality = !strchr(fields, 'n') && !random_below(random, 4);
    buffer_printf(generator->text, "  %s :: %s", name, strchr(fields, 'n') ? "Integral n => " : "");
    if (equality) buffer_printf(generator->text, "(a ~ %s) => ", shown(generator, index));
    Buffer template = {0};
    buffer_puts(&template, name);
    while (*fields) {
        const char *field = take_type(&fields);
        buffer_printf(generator->text, "%s -> ", field_text(generator, field, random));
        buffer_printf(&template, " %%%s%%", field);
    }
    buffer_printf(generator->text, "%c%lu %s\n", gadt, seed, equality ? "a" : shown(generator, index));
    // Where it fits, it is to win over the constructor that fits every index, and over the forms that fit every type.
    Form form = {arena_format("%c%s", gadt, index), buffer_text(&template)};
    for (int i = 0; i < (strcmp(index, "y") == 0 ? 1 : 6); i++) {
        vec_push(&generator->forms, form);
        if (leaf) vec_push(&generator->leaves, form);
    }
}

static void add_existential(Generator *generator, char gadt, Random *random) {
    static const struct {
        const char *index, *fields;
    } shapes[] = {{"Pyz", "gygz"}, {"Pyz", "ygz"}, {"Ly", "gyx"},    {"My", "yx"}, {"Fyz", "ygzx"}, {"y", "gygzFzy"},
                  {"y", "gyzx"},   {"k", "gyFyk"}, {"k", "gyyCy"},   {"k", "yx"},  {"n", "nx"},     {"k", "nFnk"},
                  {"Wy", "gy"},    {"Ny", "yx"},   {"Pyy", "gyFyy"}, {"y", "gygk"}};
    int shape = random_below(random, COUNT_OF(shapes));
    Substitution parts = {['g'] = arena_format("%c", gadt), ['k'] = any_index(&generator->declared, random)};
    parts['x'] = any_type_around(&generator->declared, random, strchr(shapes[shape].fields, 'n') ? "n" : "y");
    add_constructor(generator, gadt, with_types(shapes[shape].index, parts), with_types(shapes[shape].fields, parts),
                    false, random);
}

// `eval` calls itself only on fields, because nothing else can match on the GADT until it is written.
static void declare_tag_instance(Generator *generator, char gadt, Place *top) {
    uint64_t seed = generator->declared.seed;
    buffer_printf(generator->text, "instance Tag %c%lu where\n", gadt, seed);
    vec_each (constructor, generator->constructors)
        if (constructor->gadt == gadt && !strpbrk(constructor->index, "yzn"))
            buffer_printf(generator->text, "  same %s {} %s {} = Just Refl\n", constructor->name, constructor->name);
    buffer_printf(generator->text, "  same _ _ = Nothing\n  eval :: forall t0. %c%lu t0 -> t0\n  eval tag = ", gadt,
                  seed);
    Place place = inside(top, 4 * BODY_SIZE);
    const char *index = rigid_type(place.rigids++);
    const char *template =
        match_template(generator, NEW(Scope, "tag", arena_format("%c%s", gadt, index), NULL), true, &place);
    fill(generator, template, (Substitution){['x'] = index}, place);
    buffer_put(generator->text, '\n');
}

static void declare_gadt(Generator *generator, char gadt, Place *top) {
    Random *random = &top->random;
    buffer_printf(generator->text, "data %c%lu a where\n", gadt, generator->declared.seed);
    vec_each (index, generator->declared.indices) {
        if (!random_below(random, 8)) continue;
        const char *fields = random_below(random, 2) ? "" : any_type_around(&generator->declared, random, *index);
        add_constructor(generator, gadt, *index, fields, true, random);
    }
    for (int i = random_below(random, 3); i >= 0; i--) add_existential(generator, gadt, random);
    add_constructor(generator, gadt, "y", "y", true, random);
    declare_tag_instance(generator, gadt, top);
    vec_push(&generator->leaves, (Form){arena_format("V%cx", gadt), "%Vx% . eval"});
    generator->gadts = arena_format("%s%c", generator->gadts, gadt);
    allow(generator, gadt);
}

void add_declarations(Generator *generator, Place *top) {
    Declared *declared = &generator->declared;
    Random *random = &top->random;
    vec_push(&declared->newtypes, (Equation){"Wy", "y"});
    declare_newtype(generator, "newtype", arena_format("A%lu", declared->seed), "A", any_type(declared, random, 1));
    allow(generator, 'A');
    declare_newtype(generator, "newtype", arena_format("N%lu", declared->seed), "Ny",
                    any_type_around(declared, random, "y"));
    allow(generator, 'N');
    choose_indices(declared, random);
    declare_type_families(generator, random);
    declare_data_family(generator, random);
    declare_class(generator, top);
    declare_gadt(generator, 'G', top);
    add_forms(&generator->forms, refining_forms);
    if (!random_below(random, 3)) declare_gadt(generator, 'H', top);
}
