// examples.c: shows what is in a world, as the patterns that a further clause would have.
#include "compiler/haskell/warnings/coverage.h"

#include <string.h>

enum { MOST_EXAMPLES = 4, MOST_LITERALS = 6, MOST_PARTS = 60 };

typedef enum { ANYWHERE, OPERAND, ARGUMENT } Surroundings;

typedef struct {
    World world;
    int parts;      // Shown so far.
    int names;      // Given to values that are none of some literals,
    Buffer remarks; // and what is said of those.
    Values blanks;  // The parts that have no form.
    Value *open;    // The first that is only known not to be some constructors.
} Picture;

static const char *show(Picture *picture, Value *value, Surroundings surroundings);

static const Form *form_shown(World world, const Value *value) {
    const Form *form = value->known;
    for (const Fact *fact = world.facts; fact && !form; fact = fact->next)
        if (fact->value == value && fact->kind == FACT_IS) form = fact->form;
    return form;
}

static bool is_constructor(const Form *form, const char *name) {
    return form && form->constructor && strcmp(form->constructor->name, name) == 0;
}

static const char *show_unknown(Picture *picture, Value *value) {
    Names literals = {0};
    vec_push(&picture->blanks, value);
    for (const Fact *fact = picture->world.facts; fact; fact = fact->next) {
        if (fact->value != value || fact->kind != FACT_IS_NOT) continue;
        if (fact->form->literal)
            vec_push(&literals, fact->form->literal);
        else if (!picture->open && world_remaining(picture->world, value, &(Entities){0}))
            picture->open = value;
    }
    if (!literals.count) return "_";
    const char *name = picture->names++ ? arena_format("x%d", picture->names) : "x";
    buffer_printf(&picture->remarks, "%s%s is not ", picture->remarks.length ? " and " : "", name);
    for (int i = 0; i < literals.count && i <= MOST_LITERALS; i++)
        buffer_printf(&picture->remarks, "%s%s",
                      !i                       ? ""
                      : i < literals.count - 1 ? ", "
                                               : " or ",
                      i < MOST_LITERALS ? literals.items[literals.count - 1 - i] : "...");
    return name;
}

static const char *show_all(Picture *picture, Values values, Surroundings surroundings, const char *between) {
    Buffer text = {0};
    vec_each (value, values)
        buffer_printf(&text, "%s%s", value == values.items ? "" : between, show(picture, *value, surroundings));
    return buffer_text(&text);
}

static const char *show_list(Picture *picture, Value *rest) {
    Values elements = {0};
    const Form *form;
    for (; is_constructor(form = form_shown(picture->world, rest), ":") && elements.count < MOST_PARTS;
         rest = form->fields.items[1])
        vec_push(&elements, form->fields.items[0]);
    if (is_constructor(form, "[]")) return arena_format("[%s]", show_all(picture, elements, ANYWHERE, ", "));
    vec_push(&elements, rest);
    return arena_format("(%s)", show_all(picture, elements, OPERAND, " : "));
}

static const char *show(Picture *picture, Value *value, Surroundings surroundings) {
    if (++picture->parts > MOST_PARTS) return "_";
    const Form *form = form_shown(picture->world, value);
    if (!form) return show_unknown(picture, value);
    if (form->literal) return arena_format(*form->literal == '-' && surroundings ? "(%s)" : "%s", form->literal);
    Name name = form->constructor->name;
    if (!form->fields.count) return name;
    if (is_constructor(form, ":")) return show_list(picture, value);
    if (name_tuple_size(name)) return arena_format("(%s)", show_all(picture, form->fields, ANYWHERE, ", "));
    if (name_is_operator(name) && form->fields.count == 2)
        return arena_format(surroundings ? "(%s)" : "%s",
                            show_all(picture, form->fields, OPERAND, arena_format(" %s ", name)));
    return arena_format(surroundings == ARGUMENT ? "(%s %s)" : "%s %s",
                        name_is_operator(name) ? arena_format("(%s)", name) : name,
                        show_all(picture, form->fields, ARGUMENT, " "));
}

typedef struct {
    Values subjects;
    Names found;
    Buffer *remarks;
} Search;

static void add_example(Search *search, const char *text, const char *remark) {
    vec_each (earlier, search->found) {
        if (strcmp(*earlier, text) == 0) return;
    }
    vec_push(&search->found, text);
    if (search->found.count <= MOST_EXAMPLES && *remark) buffer_printf(search->remarks, "\nin `%s`, %s", text, remark);
}

// Can each of these be made with a constructor? GHC names nothing that only an undefined value could complete.
static bool can_be_filled(World world, Values blanks) {
    if (!blanks.count) return true;
    Value *blank = blanks.items[0];
    const Entity *data = form_shown(world, blank) ? NULL : world_data_type(world, blank);
    if (!data || !data->members.count) return can_be_filled(world, vec_from(blanks, 1));
    vec_each (constructor, data->members) {
        World narrower = world;
        Form *form = value_form(blank, *constructor);
        if (world_examine(world, blank, form).fails || !world_assume(&narrower, blank, form)) continue;
        bool has_succeeded = can_be_filled(narrower, vec_from(blanks, 1));
        if (has_succeeded || !form->givens.count) return has_succeeded; // Only types tie one blank to another.
    }
    return false;
}

// A value that is only known not to be some constructors is shown as each of the others.
static void find_examples(Search *search, World world, Value *open, const Values *blanks) {
    if (search->found.count > MOST_EXAMPLES) return;
    Picture picture = {world, .open = open};
    const char *text = show_all(&picture, search->subjects, search->subjects.count > 1 ? ARGUMENT : ANYWHERE, " ");
    if (!blanks) blanks = &picture.blanks;
    Entities remaining = {0};
    if (!picture.open || !world_remaining(world, picture.open, &remaining)) {
        if (can_be_filled(world, *blanks)) add_example(search, text, buffer_text(&picture.remarks));
        return;
    }
    vec_each (constructor, remaining) {
        World narrower = world;
        if (search->found.count <= MOST_EXAMPLES &&
            world_assume(&narrower, picture.open, value_form(picture.open, *constructor)))
            find_examples(search, narrower, NULL, blanks);
    }
}

const char *examples_in(Worlds worlds, Values subjects, bool is_empty_case, Buffer *remarks) {
    Search search = {subjects, .remarks = remarks};
    vec_each (world, worlds) {
        bool is_open = is_empty_case && !form_shown(*world, subjects.items[0]);
        find_examples(&search, *world, is_open ? subjects.items[0] : NULL, NULL);
    }
    if (search.found.count <= MOST_EXAMPLES) return warn_list(search.found, "or");
    return arena_format("%s or others", warn_list(vec_slice(search.found, 0, MOST_EXAMPLES), NULL));
}
