// worlds.c: adds facts to a world, and finds out whether any values are left in it.
#include "compiler/haskell/types/declared.h"
#include "compiler/haskell/warnings/coverage.h"

#include <string.h>

enum {
    MAX_STRICT_DEPTH = 4,  // Below so many strict fields, a type is taken to have values.
    STEPS_FOR_FACT = 16,   // It takes memory, and not only time,
    STEPS_FOR_TYPES = 400, // and reasoning about types takes more of both.
};

static int steps;

void worlds_start_match(void) { steps = 0; }

static void spend(int count) {
    if ((steps += count) > MAX_COVERAGE_STEPS) error_give_up();
}

#define facts_each(fact, world) for (const Fact *(fact) = (world).facts; fact; (fact) = (fact)->next)

static void add_fact(World *world, FactKind kind, Value *value, Form *form) {
    spend(STEPS_FOR_FACT);
    world->facts = NEW(Fact, kind, world->facts ? world->facts->count + 1 : 1, value, form, world->facts);
}

// A value is evaluated before anything is learnt of it, so the search can end there.
Verdict world_examine(World world, const Value *value, const Form *form) {
    Form *known = value->known;
    Verdict verdict = {known, known && known == form, .is = known && !known->may_overlap ? known : NULL};
    facts_each(fact, world) {
        spend(1);
        if (fact->value != value) continue;
        if (fact->kind == FACT_EVALUATED) {
            verdict.is_evaluated = true;
            break;
        }
        if (form && fact->form == form) *(fact->kind == FACT_IS ? &verdict.holds : &verdict.fails) = true;
        if (fact->kind == FACT_IS && !fact->form->may_overlap) verdict.is = fact->form;
    }
    // A literal and a constructor can both match a number.
    verdict.fails |= form && verdict.is && verdict.is != form && !form->may_overlap &&
                     !verdict.is->constructor == !form->constructor;
    return verdict;
}

static bool assume_givens(World *world, Evidences givens) {
    if (!givens.count) return true;
    spend(STEPS_FOR_TYPES);
    world->scope = value_assume(world->scope, givens);
    return !scope_knowledge(world->scope)->is_contradictory;
}

// Is anything left?

static bool has_value(World world, Value *value, int depth);

static bool is_strict_field(const Entity *constructor, int index) {
    return entity_is_newtype(constructor->parent) || constructor->variant->fields.items[index].strict;
}

// Only a context, a result type or a strict field can rule a constructor out.
static bool can_be(World world, Value *value, Entity *constructor, int depth) {
    const Variant *variant = constructor->variant;
    bool is_plain = constructor->parent && !variant->result && !variant->context.count;
    for (int i = 0; i < variant->fields.count; i++) is_plain &= !is_strict_field(constructor, i);
    if (is_plain || depth > MAX_STRICT_DEPTH) return true;
    spend(STEPS_FOR_TYPES);
    const Form *form = value_form(value, constructor);
    if (!assume_givens(&world, form->givens)) return false;
    for (int i = 0; i < form->fields.count; i++)
        if (is_strict_field(constructor, i) && !has_value(world, form->fields.items[i], depth + 1)) return false;
    return true;
}

// A boot file may leave out the constructors, and the library declares its primitive types with none.
const Entity *world_data_type(World world, const Value *value) {
    if (!value->type) return NULL;
    const Entity *data = declared_data_type(type_normalise(value->type, &scope_knowledge(world.scope)->rewrites), NULL);
    if (!data || data->members.count) return data;
    if (!data->module || data->module->implementation) return NULL;
    if (!module_is_built_in(data->module)) return data;
    return strcmp(data->name, "Void") == 0 || strcmp(data->name, "V1") == 0 ? data : NULL;
}

// The lists of constructors of which an evaluated value must be one. Marks the forms that it is not.
static ConstructorSets sets_for(World world, const Value *value, unsigned search) {
    ConstructorSets sets = {0};
    const Entity *data = NULL;
    facts_each(fact, world) {
        spend(1);
        if (fact->value != value) continue;
        if (fact->kind == FACT_EVALUATED) break;
        if (fact->kind != FACT_IS_NOT || !fact->form->constructor) continue;
        fact->form->excluded = search;
        if (fact->form->constructor->parent) data = fact->form->constructor->parent;
        ConstructorSets declared = complete_sets_with(fact->form->constructor);
        vec_each (set, declared) vec_push(&sets, *set);
    }
    if (!data) data = world_data_type(world, value);
    if (data) vec_push(&sets, data->members);
    return sets;
}

// Up to `most` of each set are looked for.
static bool find_remaining(World world, Value *value, int depth, int most, Entities *remaining) {
    static unsigned searches;
    unsigned search = ++searches;
    ConstructorSets sets = sets_for(world, value, search);
    vec_each (set, sets) {
        Entities left = {0};
        for (int i = 0; i < set->count && left.count < most; i++) {
            spend(1);
            const Form *form = table_get(&value->forms, set->items[i]);
            if (form && form->excluded == search) continue;
            if (can_be(world, value, set->items[i], depth)) vec_push(&left, set->items[i]);
        }
        if (set == sets.items || left.count < remaining->count) *remaining = left;
    }
    return sets.count;
}

bool world_remaining(World world, Value *value, Entities *remaining) {
    return find_remaining(world, value, 0, MAX_SEQUENCE, remaining);
}

static bool has_value(World world, Value *value, int depth) {
    Entities remaining = {0};
    return world_examine(world, value, NULL).is || !find_remaining(world, value, depth, 1, &remaining) ||
           remaining.count;
}

// Learning

bool world_evaluate(World *world, Value *value) {
    if (world_examine(*world, value, NULL).is_evaluated) return true;
    add_fact(world, FACT_EVALUATED, value, NULL);
    return has_value(*world, value, 0);
}

// An equality of types can rule out the last constructors of any other value.
bool world_assume(World *world, Value *value, Form *form) {
    add_fact(world, FACT_IS, value, form);
    if (!assume_givens(world, form->givens)) return false;
    for (int i = 0; i < form->fields.count; i++)
        if (form->constructor->variant->fields.items[i].strict && !world_evaluate(world, form->fields.items[i]))
            return false;
    if (!form->givens.count) return true;
    facts_each(fact, *world) {
        if (fact->kind == FACT_EVALUATED && !has_value(*world, fact->value, 0)) return false;
    }
    return true;
}

bool world_exclude(World *world, Value *value, Form *form) {
    add_fact(world, FACT_IS_NOT, value, form);
    return !form->constructor || has_value(*world, value, 0);
}

// The checker has variables of its own for the types that a constructor hides. The equality ties ours to those.
void world_give_type(World *world, Value *value, Type *type) {
    if (type_plain(type)->form == TYPE_FORALL) return;
    if (!value->type) value->type = type;
    if (type_equal(value->type, type) || value->known) return;
    Form *equality = NEW(Form, .givens = VEC_OF(Evidences, Evidence *, value_equality(value->type, type)));
    World tied = *world;
    add_fact(&tied, FACT_EQUALITY, NULL, equality);
    if (assume_givens(&tied, equality->givens)) *world = tied;
}

bool world_enter(World *world, Scope *scope) {
    Evidences givens = {0};
    facts_each(fact, *world) {
        spend(1);
        if (fact->kind == FACT_IS || fact->kind == FACT_EQUALITY)
            vec_each (given, fact->form->givens) vec_push(&givens, *given);
    }
    world->scope = scope;
    return assume_givens(world, givens);
}
